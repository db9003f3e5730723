package dev.gipp.document.file;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads start and goal pairs from a table of six numbers a line, or from a Moving AI scenario. */
public final class QueryFile {
    private static final int NUMBERS = 6;

    /** After a scenario's bucket and map name: the map's width and height, the start, the goal and the length. */
    private static final int SCENARIO_NUMBERS = 7;

    private static final List<String> COLUMNS = List.of("sx", "sy", "sz", "gx", "gy", "gz");
    private static final Pattern SCENARIO_HEADER = Pattern.compile("(?i)\"?version\\b.*");

    /** A spreadsheet's error, such as #N/A or #REF!, is a broken value and no comment. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/A|NV\\b|[A-Z/0]+[!?]|##+[,;\t])");

    private final List<Query> queries = new ArrayList<>();
    private boolean scenario;

    /** Where each of {@link #COLUMNS} is in a row, if a header row named them all. */
    private List<Integer> places = List.of();

    private QueryFile(boolean scenario) {
        this.scenario = scenario;
    }

    public static List<Query> read(Path file) {
        return InputFiles.parse(
                file, bytes -> read(bytes, InputFiles.extension(file).equals("scen")));
    }

    static List<Query> read(byte[] bytes, boolean scenario) {
        return new QueryFile(scenario).parse(Text.decode(bytes));
    }

    private List<Query> parse(String text) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                readLine(Text.trim(lines.get(i)));
            } catch (InputException e) {
                throw e.at("Line " + (i + 1));
            }
        }
        if (queries.isEmpty()) {
            throw new InputException("There are no queries in it. Write one on each line, as sx,sy,sz,gx,gy,gz.");
        }
        return queries;
    }

    private void readLine(String line) {
        List<String> fields = COMMENT.matcher(line).lookingAt() ? List.of() : fieldsOf(line);
        if (fields.isEmpty()) {
            return;
        }
        if (queries.isEmpty() && SCENARIO_HEADER.matcher(line).matches()) {
            scenario = true;
        } else if (queries.isEmpty()
                && fields.stream().allMatch(field -> Numbers.tryParse(field).isEmpty())) {
            readHeader(fields);
        } else {
            queries.add(scenario ? scenarioQuery(fields) : query(fields));
        }
    }

    /** Commas separate only where nothing else does, so that they can be decimal commas elsewhere. */
    private static List<String> fieldsOf(String line) {
        String separator =
                Stream.of(";", "\t", "|").filter(line::contains).findFirst().orElse(null);
        if (separator == null) {
            List<String> words = List.of(line.split(" +", -1));
            boolean spaced = words.size() == NUMBERS
                    && words.stream()
                            .allMatch(word -> !word.endsWith(",")
                                    && Numbers.tryParse(word.replace(',', '.')).isPresent());
            separator = line.contains(",") && !spaced ? "," : " ";
        }
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (char character : (line + separator).toCharArray()) {
            if (character == '"') {
                quoted = !quoted;
            } else if (quoted || character != separator.charAt(0)) {
                field.append(character == ',' ? '.' : character);
            } else {
                fields.add(field.toString().strip());
                field.setLength(0);
            }
        }
        if (separator.equals(" ")) {
            fields.removeIf(String::isEmpty);
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private void readHeader(List<String> fields) {
        List<String> names = fields.stream()
                .map(name -> name.toLowerCase(Locale.ROOT)
                        .replace("start", "s")
                        .replace("goal", "g")
                        .replaceAll("[\\s_.-]", ""))
                .toList();
        if (names.containsAll(COLUMNS)) {
            places = COLUMNS.stream().map(names::indexOf).toList();
        }
    }

    private Query query(List<String> fields) {
        List<String> wanted = places.isEmpty()
                ? fields.stream().dropWhile(String::isEmpty).toList()
                : places.stream()
                        .filter(place -> place < fields.size())
                        .map(fields::get)
                        .toList();
        if (wanted.size() != NUMBERS) {
            throw new InputException("A query is six numbers, sx,sy,sz,gx,gy,gz, but this line has "
                    + Numbers.counted(wanted.size(), "value")
                    + ". With decimal commas, put semicolons between the numbers.");
        }
        double[] n = wanted.stream().mapToDouble(Numbers::parse).toArray();
        return new Query(new Vec3(n[0], n[1], n[2]), new Vec3(n[3], n[4], n[5]));
    }

    /** Counts from the end, because a map's name may hold spaces. */
    private static Query scenarioQuery(List<String> fields) {
        if (fields.size() < SCENARIO_NUMBERS + 2) {
            throw new InputException("A scenario line has nine values, from the bucket to the length, but this one has "
                    + fields.size() + ".");
        }
        double[] n = fields.subList(fields.size() - SCENARIO_NUMBERS, fields.size()).stream()
                .mapToDouble(Numbers::parse)
                .toArray();
        return new Query(new Vec3(n[2] + 0.5, 0, n[3] + 0.5), new Vec3(n[4] + 0.5, 0, n[5] + 0.5));
    }
}
