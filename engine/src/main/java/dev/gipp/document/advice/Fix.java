package dev.gipp.document.advice;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.Locale;

/** An edit of a project that mends a problem. It is data, so each front end words it in its own way. */
public sealed interface Fix {
    Project applyTo(Project project);

    /** A few words for a button, such as "Set step to 0.55 m". */
    String label();

    record SetScale(double scale) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.reimported(project.importOptions().withScale(scale));
        }

        @Override
        public String label() {
            return "Set scale to " + Numbers.plain(scale);
        }
    }

    record SetUp(ImportOptions.UpAxis up) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.reimported(project.importOptions().withUp(up));
        }

        @Override
        public String label() {
            return "Make " + up.key().toUpperCase(Locale.ROOT) + " up";
        }
    }

    record SetFlip(boolean flip) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.reimported(project.importOptions().withFlip(flip));
        }

        @Override
        public String label() {
            return flip ? "Flip the faces" : "Do not flip the faces";
        }
    }

    record SetCell(double metres) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withSettings(project.settings().withResolution(new Resolution.Cell(metres)));
        }

        @Override
        public String label() {
            return "Set cell size to " + Numbers.plain(metres) + " m";
        }
    }

    record SetBounds(Bounds bounds) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withSettings(project.settings().withBounds(bounds));
        }

        @Override
        public String label() {
            return "Bake only that part";
        }
    }

    record SetLimit(Limit limit, double value) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withRules(rules -> limit.set(rules, value));
        }

        @Override
        public String label() {
            return "Set " + limit.title() + " to " + limit.spelt(value);
        }
    }

    record AddLink(Vec3 from, Vec3 to) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withSettings(project.settings()
                    .withLinks(Lists.plus(project.settings().links(), new OffMeshLink(from, to, false))));
        }

        @Override
        public String label() {
            return "Add a link";
        }
    }

    record Ignore(List<Glob> names) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withSettings(project.settings()
                    .withIgnored(Lists.concat(project.settings().ignored(), names)));
        }

        @Override
        public String label() {
            return "Leave out " + briefly(names);
        }
    }

    /** Gives the matching geometry a cost of 0. */
    record Block(List<Glob> names) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withRules(rules -> rules.withCosts(Lists.concat(
                    rules.costs(),
                    names.stream().map(glob -> new CostRule(glob, 0)).toList())));
        }

        @Override
        public String label() {
            return "Block " + briefly(names);
        }
    }

    record DropStranded() implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withSettings(project.settings()
                    .withStranded(project.settings().stranded().droppingAll(true)));
        }

        @Override
        public String label() {
            return "Drop stranded ground";
        }
    }

    /** Moves every point of one kind that is at a place. */
    record Move(MarkupKind<?> kind, Vec3 from, Vec3 to) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return kind.allMoved(project, point -> point.equals(from) ? to : point);
        }

        @Override
        public String label() {
            return "Move onto the map";
        }
    }

    record RemoveOverride(ObjectOverride override) implements Fix {
        @Override
        public Project applyTo(Project project) {
            return project.withSettings(project.settings()
                    .withOverrides(project.settings().overrides().stream()
                            .filter(other -> !other.equals(override))
                            .toList()));
        }

        @Override
        public String label() {
            return "Remove the override";
        }
    }

    private static String briefly(List<Glob> names) {
        return names.size() == 1 ? Text.quoted(names.get(0).pattern()) : "these " + names.size();
    }
}
