package dev.gipp.paint.picture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A small proportional font: printable ASCII and the few signs that legends use. Any other is drawn as "?". */
final class BitmapFont {
    /** Each line is a character and then its rows of dots from the top. The seventh row stands on the baseline. */
    private static final String SHAPES = """
            ! # # # # # . #
            " #.# #.#
            # .#.#. .#.#. ##### .#.#. ##### .#.#. .#.#.
            $ ..#.. .#### #.#.. .###. ..#.# ####. ..#..
            % ##..# ##..# ...#. ..#.. .#... #..## #..##
            & .##.. #..#. #.#.. .#... #.#.# #..#. .##.#
            ' # #
            ( .# #. #. #. #. #. #. .#
            ) #. .# .# .# .# .# .# #.
            * ..#.. #.#.# .###. #.#.# ..#..
            + ..... ..#.. ..#.. ##### ..#.. ..#..
            , .. .. .. .. .. .. .# .# #.
            - .... .... .... ####
            . . . . . . . #
            / ...# ...# ..#. ..#. .#.. .#.. #... #...
            0 .###. #...# #...# #...# #...# #...# .###.
            1 .#. ##. .#. .#. .#. .#. ###
            2 .###. #...# ....# ...#. ..#.. .#... #####
            3 .###. #...# ....# ..##. ....# #...# .###.
            4 ...#. ..##. .#.#. #..#. ##### ...#. ...#.
            5 ##### #.... ####. ....# ....# #...# .###.
            6 .###. #.... #.... ####. #...# #...# .###.
            7 ##### ....# ...#. ...#. ..#.. ..#.. ..#..
            8 .###. #...# #...# .###. #...# #...# .###.
            9 .###. #...# #...# .#### ....# ....# .###.
            : . . # . . . #
            ; .. .. .# .. .. .. .# .# #.
            < ... ..# .#. #.. .#. ..#
            = .... .... #### .... ####
            > ... #.. .#. ..# .#. #..
            ? .###. #...# ....# ...#. ..#.. ..... ..#..
            @ .###. #...# #.### #.#.# #.### #.... .####
            A ..#.. .#.#. #...# #...# ##### #...# #...#
            B ####. #...# #...# ####. #...# #...# ####.
            C .###. #...# #.... #.... #.... #...# .###.
            D ####. #...# #...# #...# #...# #...# ####.
            E ##### #.... #.... ####. #.... #.... #####
            F ##### #.... #.... ####. #.... #.... #....
            G .###. #...# #.... #..## #...# #...# .###.
            H #...# #...# #...# ##### #...# #...# #...#
            I ### .#. .#. .#. .#. .#. ###
            J ...# ...# ...# ...# ...# #..# .##.
            K #...# #..#. #.#.. ##... #.#.. #..#. #...#
            L #... #... #... #... #... #... ####
            M #.....# ##...## #.#.#.# #..#..# #.....# #.....# #.....#
            N #...# ##..# ##..# #.#.# #..## #..## #...#
            O .####. #....# #....# #....# #....# #....# .####.
            P ####. #...# #...# ####. #.... #.... #....
            Q .####. #....# #....# #....# #....# #..#.# .####. .....#
            R ####. #...# #...# ####. #..#. #...# #...#
            S .###. #...# #.... .###. ....# #...# .###.
            T ##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#..
            U #...# #...# #...# #...# #...# #...# .###.
            V #...# #...# #...# #...# .#.#. .#.#. ..#..
            W #.....# #.....# #..#..# #..#..# #.#.#.# #.#.#.# .#...#.
            X #...# #...# .#.#. ..#.. .#.#. #...# #...#
            Y #...# #...# .#.#. ..#.. ..#.. ..#.. ..#..
            Z ##### ....# ...#. ..#.. .#... #.... #####
            [ ## #. #. #. #. #. #. ##
            \\ #... #... .#.. .#.. ..#. ..#. ...# ...#
            ] ## .# .# .# .# .# .# ##
            ^ ..#.. .#.#. #...#
            _ ..... ..... ..... ..... ..... ..... ..... #####
            ` #. .#
            a .... .... .##. ...# .### #..# .###
            b #... #... ###. #..# #..# #..# ###.
            c .... .... .### #... #... #... .###
            d ...# ...# .### #..# #..# #..# .###
            e .... .... .##. #..# #### #... .###
            f .## .#. ### .#. .#. .#. .#.
            g .... .... .### #..# #..# #..# .### ...# .##.
            h #... #... ###. #..# #..# #..# #..#
            i # . # # # # #
            j .# .. .# .# .# .# .# .# #.
            k #... #... #..# #.#. ##.. #.#. #..#
            l #. #. #. #. #. #. .#
            m ....... ....... ###.##. #..#..# #..#..# #..#..# #..#..#
            n .... .... ###. #..# #..# #..# #..#
            o .... .... .##. #..# #..# #..# .##.
            p .... .... ###. #..# #..# #..# ###. #... #...
            q .... .... .### #..# #..# #..# .### ...# ...#
            r ... ... #.# ##. #.. #.. #..
            s .... .... .### #... .##. ...# ###.
            t ... .#. ### .#. .#. .#. ..#
            u .... .... #..# #..# #..# #..# .###
            v ..... ..... #...# #...# .#.#. .#.#. ..#..
            w ..... ..... #...# #.#.# #.#.# #.#.# .#.#.
            x ..... ..... #...# .#.#. ..#.. .#.#. #...#
            y .... .... #..# #..# #..# #..# .### ...# .##.
            z .... .... #### ..#. .#.. #... ####
            { ..# .#. .#. #.. .#. .#. .#. ..#
            | # # # # # # # #
            } #.. .#. .#. ..# .#. .#. .#. #..
            ~ ..... ..... .#... #.#.# ...#.
            ° .##. #..# #..# .##.
            ² ##. ..# .#. ###
            × ..... #...# .#.#. ..#.. .#.#. #...#
            … ..... ..... ..... ..... ..... ..... #.#.#
            """;

    private static final List<String> SPACE = List.of("...");
    private static final Map<Character, List<String>> GLYPHS = SHAPES.lines()
            .collect(Collectors.toUnmodifiableMap(
                    line -> line.charAt(0), line -> List.of(line.substring(2).split(" ", -1))));

    private BitmapFont() {}

    /** Draws a line of text from its top left corner, with dots of this many pixels on a side. */
    static void draw(Canvas canvas, String text, int left, int top, int dot, int colour) {
        int x = left;
        for (int i = 0; i < text.length(); i++) {
            List<String> rows = glyph(text.charAt(i));
            for (int y = 0; y < rows.size(); y++) {
                String row = rows.get(y);
                for (int column = row.indexOf('#'); column >= 0; column = row.indexOf('#', column + 1)) {
                    canvas.fill(x + column * dot, top + y * dot, dot, dot, colour);
                }
            }
            x += advance(text.charAt(i)) * dot;
        }
    }

    /** In dots. */
    static int width(String text) {
        return text.chars().map(character -> advance((char) character)).sum() - 1;
    }

    /** Breaks text at spaces into lines of at most this many dots; a longer word has a line to itself. */
    static List<String> wrap(String text, int dots) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= dots) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private static int advance(char character) {
        return glyph(character).get(0).length() + 1;
    }

    private static List<String> glyph(char character) {
        return character == ' ' ? SPACE : GLYPHS.getOrDefault(character, requireNonNull(GLYPHS.get('?')));
    }
}
