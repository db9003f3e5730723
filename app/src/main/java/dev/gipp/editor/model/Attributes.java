package dev.gipp.editor.model;

import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.document.MarkupField;
import dev.gipp.document.MarkupList;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.editor.markup.MarkupTool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What each kind of item has to edit. */
public final class Attributes {
    private final Item item;
    private final List<Attribute> all = new ArrayList<>();

    private Attributes(Item item) {
        this.item = item;
    }

    /** Several objects have their area in common. */
    public static List<Attribute> of(Board board, List<Item> items) {
        if (items.size() == 1) {
            return of(board, items.get(0));
        }
        return !items.isEmpty() && items.stream().allMatch(item -> item.kind() == Kind.OBJECT)
                ? List.of(areaOf(items))
                : List.of();
    }

    private static Attribute areaOf(List<Item> objects) {
        return new Attribute.Words(
                "Area", board -> Text.printable(board.areaOf(objects)), (board, name) -> board.withArea(objects, name));
    }

    public static List<Attribute> of(Board board, Item item) {
        Attributes list = new Attributes(item);
        if (item.kind() == Kind.OBJECT) {
            list.addObject(board);
        } else {
            list.addFieldsAndActions(item.kind().tool());
            list.addPoints(board.pointsOf(item).size());
        }
        return list.all;
    }

    private <T> void addFieldsAndActions(MarkupTool<T> tool) {
        MarkupList<T> list = tool.kind().list();
        Function<Board, T> own = board -> list.in(board.project()).get(item.index());
        BiFunction<Board, UnaryOperator<T>, Project> edit =
                (board, change) -> list.changed(board.project(), item.index(), change);
        for (MarkupField<T> field : tool.kind().fields()) {
            if (field instanceof MarkupField.Quantity<T> number) {
                all.add(new Attribute.Quantity(
                        number.label(),
                        number.unit(),
                        number.help(),
                        board -> number.getter().applyAsDouble(own.apply(board)),
                        (board, value) ->
                                edit.apply(board, old -> number.setter().apply(old, value))));
            } else if (field instanceof MarkupField.Flag<T> flag) {
                all.add(new Attribute.Switch(
                        flag.label(),
                        board -> flag.getter().test(own.apply(board)),
                        (board, value) -> edit.apply(board, old -> flag.setter().apply(old, value))));
            } else if (field instanceof MarkupField.Choice<T> choice) {
                all.add(new Attribute.Choice(
                        choice.label(),
                        choice.choices(),
                        board -> choice.getter().apply(own.apply(board)),
                        (board, value) ->
                                edit.apply(board, old -> choice.setter().apply(old, value))));
            } else if (field instanceof MarkupField.Words<T> words) {
                all.add(new Attribute.Words(
                        words.label(),
                        board -> Text.printable(words.getter().apply(own.apply(board))),
                        (board, value) ->
                                edit.apply(board, old -> words.setter().apply(old, value))));
            }
        }
        tool.actions()
                .forEach(action ->
                        all.add(new Attribute.Action(action.name(), board -> edit.apply(board, action.change()))));
    }

    private void addObject(Board now) {
        if (now.overrideOf(item).role() == ObjectOverride.Role.WALKABLE) {
            all.add(new Attribute.Quantity(
                    "Cost",
                    "×",
                    "The factor on distances walked on it",
                    board -> board.overrideOf(item).cost(),
                    (board, cost) -> board.withOverride(item, old -> old.withRole(old.role(), cost))));
        }
        all.add(areaOf(List.of(item)));
        all.add(new Attribute.Position(
                "Move",
                board -> board.overrideOf(item).move(),
                (board, move) -> board.withOverride(item, old -> old.withMove(move))));
    }

    private void addPoints(int count) {
        for (int i = 0; i < count; i++) {
            int point = i;
            all.add(new Attribute.Position(
                    count == 1 ? "At" : count == 2 ? List.of("From", "To").get(i) : Integer.toString(i + 1),
                    board -> board.pointsOf(item).get(point),
                    (board, at) -> board.moved(Map.of(item, Lists.with(board.pointsOf(item), point, at)))));
        }
    }
}
