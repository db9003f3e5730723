package dev.gipp.export.navmap;

import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Tariff;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The sections for named areas, crouching, and the kinds, costs and arcs of links. A map that has none of these has neither. */
final class MoveSections {
    private static final int AREA_BYTES = 16;
    private static final int MOVE_BYTES = 16;
    private static final int POINT_BYTES = 24;

    private MoveSections() {}

    private static ByteBuffer over(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static boolean needsMoves(NavMap map) {
        return map.offMeshLinks().stream().anyMatch(link -> link.kind() != LinkKind.LINK || link.cost() != 1);
    }

    static byte[] areasOf(NavMap map) {
        List<byte[]> names = map.areas().stream()
                .map(area -> area.name().getBytes(StandardCharsets.UTF_8))
                .toList();
        byte[] bytes = new byte
                [Double.BYTES
                        + names.stream()
                                .mapToInt(name -> AREA_BYTES + name.length)
                                .sum()];
        ByteBuffer out = over(bytes);
        out.putDouble(map.agent().crouches() ? map.agent().moves().crouch() : 0);
        for (int i = 0; i < names.size(); i++) {
            out.putInt(map.areas().get(i).number())
                    .putDouble(map.areas().get(i).cost())
                    .putInt(names.get(i).length)
                    .put(names.get(i));
        }
        return bytes;
    }

    /** From after the crouching height. */
    static List<AreaCost> readAreas(ByteBuffer in) {
        List<AreaCost> areas = new ArrayList<>();
        while (in.hasRemaining()) {
            int number = in.getInt();
            double cost = in.getDouble();
            int length = in.getInt();
            NavMapReader.require(
                    number >= AreaCost.FIRST_NAMED
                            && number <= AreaCost.CROUCH
                            && cost >= 0
                            && cost <= Tariff.GREATEST_COST
                            && length >= 0
                            && length <= in.remaining()
                            && areas.stream().allMatch(area -> area.number() < number),
                    "an area has an impossible value");
            byte[] name = new byte[length];
            in.get(name);
            areas.add(new AreaCost(number, new String(name, StandardCharsets.UTF_8), cost));
        }
        return areas;
    }

    static byte[] movesOf(NavMap map) {
        byte[] bytes = new byte
                [map.offMeshLinks().stream()
                        .mapToInt(
                                link -> MOVE_BYTES + POINT_BYTES * link.bends().size())
                        .sum()];
        ByteBuffer out = over(bytes);
        for (OffMeshLink link : map.offMeshLinks()) {
            out.putInt(link.kind().code())
                    .putDouble(link.cost())
                    .putInt(link.bends().size());
            link.bends()
                    .forEach(bend -> out.putDouble(bend.x()).putDouble(bend.y()).putDouble(bend.z()));
        }
        return bytes;
    }

    /** The link with what the section's next entry adds to it. */
    static OffMeshLink readMove(ByteBuffer in, OffMeshLink link) {
        int code = in.getInt();
        double cost = in.getDouble();
        List<Vec3> bends = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            bends.add(NavMapReader.readPoint(in));
        }
        NavMapReader.require(
                bends.stream().allMatch(bend -> bend.minus(link.from()).length() <= LevelObject.MAX_COORDINATE),
                "a link has an impossible arc");
        // A kind from a later release is still a link.
        LinkKind kind = Stream.of(LinkKind.values())
                .filter(known -> known.code() == code)
                .findFirst()
                .orElse(LinkKind.LINK);
        return new OffMeshLink(link.from(), link.to(), link.oneWay(), kind, cost, bends);
    }
}
