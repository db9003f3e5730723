/**
 * What we tell a designer about their project: problems, each with a fix that is an edit of the project, and what a
 * pattern matches.
 */
@NullMarked
package dev.gipp.document.advice;

import org.jspecify.annotations.NullMarked;
