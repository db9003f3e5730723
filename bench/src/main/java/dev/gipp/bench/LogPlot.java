package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.export.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Milliseconds against resolution as an SVG, in panels side by side, with both axes logarithmic. */
final class LogPlot {
    private static final List<String> COLOURS =
            List.of("#000000", "#e69f00", "#56b4e9", "#009e73", "#0072b2", "#d55e00");
    private static final int PANEL = 400;
    private static final int LEFT = 56;
    private static final int TOP = 30;
    private static final int DECADE = 40;
    private static final int LEAST_EXPONENT = -3;
    private static final int GREATEST_EXPONENT = 4;

    private final StringBuilder svg = new StringBuilder();
    private final List<Integer> resolutions;

    private LogPlot(List<Integer> resolutions) {
        this.resolutions = resolutions;
    }

    /** Each panel has a title, and for each scene one time for each resolution. The resolutions must double. */
    static void write(Path file, List<Integer> resolutions, Map<String, Map<String, List<Double>>> panels) {
        LogPlot plot = new LogPlot(resolutions);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='380' font-family='sans-serif' font-size='12'>",
                PANEL * panels.size());
        plot.add("<rect width='%d' height='380' fill='white'/>", PANEL * panels.size());
        List<String> titles = panels.keySet().stream().sorted().toList();
        titles.forEach(title -> plot.panel(PANEL * titles.indexOf(title), title, requireNonNull(panels.get(title))));
        AtomicFile.write(file, out -> out.write((plot.svg + "</svg>\n").getBytes(StandardCharsets.UTF_8)));
    }

    private void add(String format, Object... values) {
        svg.append(new Formatter(Locale.ROOT).format(format, values)).append('\n');
    }

    private int x(int panel, int resolution) {
        return panel + LEFT + resolution * (PANEL - LEFT - 24) / (resolutions.size() - 1);
    }

    private static int y(double milliseconds) {
        return (int) Math.round(TOP + DECADE * (GREATEST_EXPONENT - Math.log10(milliseconds)));
    }

    private void panel(int left, String title, Map<String, List<Double>> scenes) {
        add("<text x='%d' y='18' font-weight='bold'>%s, ms by tiles across</text>", left + LEFT, title);
        for (int exponent = LEAST_EXPONENT; exponent <= GREATEST_EXPONENT; exponent++) {
            double value = Math.pow(10, exponent);
            add("<path d='M%d %dH%d' stroke='#ddd'/>", x(left, 0), y(value), x(left, resolutions.size() - 1));
            add("<text x='%d' y='%d' text-anchor='end'>%s</text>", x(left, 0) - 6, y(value) + 4, Numbers.plain(value));
        }
        IntStream.range(0, resolutions.size())
                .forEach(i ->
                        add("<text x='%d' y='328' text-anchor='middle'>%d</text>", x(left, i), resolutions.get(i)));
        List<String> names = List.copyOf(scenes.keySet());
        for (int scene = 0; scene < names.size(); scene++) {
            List<Double> times = requireNonNull(scenes.get(names.get(scene)));
            add(
                    "<polyline fill='none' stroke-width='2' stroke='%s' points='%s'/>",
                    COLOURS.get(scene),
                    IntStream.range(0, times.size())
                            .mapToObj(i -> x(left, i) + "," + y(times.get(i)))
                            .collect(Collectors.joining(" ")));
            add(
                    "<text x='%d' y='%d' fill='%s'>— %s</text>",
                    left + LEFT + 110 * (scene % 3), 350 + 18 * (scene / 3), COLOURS.get(scene), names.get(scene));
        }
    }
}
