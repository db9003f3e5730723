package dev.gipp.paint.picture;

import dev.gipp.core.Numbers;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Ramp;
import dev.gipp.paint.RoundLength;
import java.util.ArrayList;
import java.util.List;

/** The side of a figure: the legend's title, scale and entries, and a scale bar. */
final class LegendPanel {
    private static final int BACKGROUND = 0x22262E;
    private static final int FRAME = 0x59606B;
    private static final int TITLE = 0xFFFFFF;
    private static final int TEXT = 0xD5DAE1;
    private static final int FAINT = 0x9AA3AF;

    // Lengths in units.
    private static final double FONT_SIZE = 8.5;
    private static final int PADDING = 10;
    private static final int TEXT_WIDTH = 150;
    private static final int LINE = 12;
    private static final int GAP = 8;
    private static final int SWATCH = 9;
    private static final int INDENT = SWATCH + 5;

    private final int unit;
    private final List<Row> rows = new ArrayList<>();

    /** The pixels that the rows so far take up, with the padding above them. */
    private int used;

    /** Draws one row, given where the panel's text starts. */
    private interface Painter {
        void paint(Canvas canvas, int left, int top);
    }

    private record Row(int top, Painter painter) {}

    /** Lays the panel out, with this many pixels to a unit. */
    LegendPanel(Legend legend, List<String> captions, double metresPerPixel, int unit) {
        this.unit = unit;
        used = PADDING * unit;
        addText(legend.title(), 0, unit * 3 / 2, TITLE);
        captions.forEach(caption -> addText(caption, 0, unit, FAINT));
        used += GAP * unit;
        if (legend.scale() != null) {
            addScale(legend.scale());
        }
        legend.entries().forEach(this::addEntry);
        used += GAP * unit;
        addScaleBar(metresPerPixel);
    }

    int width() {
        return (TEXT_WIDTH + 2 * PADDING) * unit;
    }

    /** The least that it needs. */
    int height() {
        return used + PADDING * unit;
    }

    void draw(Canvas canvas, int left, int height) {
        canvas.fill(left, 0, width(), height, BACKGROUND);
        rows.forEach(row -> row.painter().paint(canvas, left + PADDING * unit, row.top()));
    }

    private void add(int height, Painter painter) {
        rows.add(new Row(used, painter));
        used += height;
    }

    private void addText(String text, int indent, int textUnit, int colour) {
        Lettering font = new Lettering(FONT_SIZE * textUnit);
        for (String line : font.wrap(text, (TEXT_WIDTH - indent) * unit)) {
            add(LINE * textUnit, (canvas, left, top) -> font.draw(canvas, line, left + indent * unit, top, colour));
        }
    }

    private void addScale(Legend.Scale scale) {
        Ramp ramp = Ramp.of(scale.colours().stream().mapToInt(Integer::intValue).toArray());
        int across = TEXT_WIDTH * unit;
        add((SWATCH + 4) * unit, (canvas, left, top) -> {
            for (int x = 0; x < across; x++) {
                canvas.fill(left + x, top, 1, SWATCH * unit, ramp.at(x / (across - 1.0)));
            }
        });
        add((LINE + GAP) * unit, (canvas, left, top) -> {
            Lettering font = new Lettering(FONT_SIZE * unit);
            font.draw(canvas, scale.low(), left, top, TEXT);
            font.draw(canvas, scale.high(), left + across - font.width(scale.high()), top, TEXT);
        });
    }

    private void addEntry(Legend.Entry entry) {
        int side = SWATCH * unit;
        add(unit, (canvas, left, top) -> {
            canvas.fill(left - 1, top - 1, side + 2, side + 2, FRAME);
            canvas.fill(left, top, side, side, entry.colour());
        });
        addText(entry.label(), INDENT, unit, TEXT);
        used += unit;
    }

    private void addScaleBar(double metresPerPixel) {
        double metres = RoundLength.upTo(TEXT_WIDTH * unit * metresPerPixel);
        int across = (int) Math.round(metres / metresPerPixel);
        add(GAP * unit, (canvas, left, top) -> {
            canvas.fill(left, top + 3 * unit, across, unit, TITLE);
            canvas.fill(left, top, unit, 4 * unit, TITLE);
            canvas.fill(left + across - unit, top, unit, 4 * unit, TITLE);
        });
        addText(Numbers.plain(metres) + " m", 0, unit, TEXT);
        addText("+X is right, +Z is down", 0, unit, FAINT);
    }
}
