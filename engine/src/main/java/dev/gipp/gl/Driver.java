package dev.gipp.gl;

import java.util.regex.Pattern;

/** An OpenGL driver, as it names itself. */
public record Driver(String vendor, String renderer, String version) {
    private static final Pattern SOFTWARE =
            Pattern.compile("(?i)llvmpipe|softpipe|swrast|swiftshader|software|basic render");

    /** Whether it draws with the CPU, in which case our own CPU back end is faster. */
    public boolean isSoftware() {
        return SOFTWARE.matcher(renderer).find();
    }

    @Override
    public String toString() {
        return renderer + " by " + vendor + ", OpenGL " + version;
    }
}
