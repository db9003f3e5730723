package dev.gipp.export.navmap;

/** The constants of the .navmap format, which docs/navmap-format.md describes byte by byte. */
final class NavMapFormat {
    static final byte[] MAGIC = {'G', 'I', 'P', 'P', 'N', 'A', 'V', 0x1A};
    static final int VERSION = 1;
    static final int HEADER_BYTES = 12;
    static final int SECTION_HEADER_BYTES = 8;
    static final int CHECKSUM_BYTES = 4;

    static final String GRID = "GRID";
    static final String AGENT = "AGNT";
    static final String COLUMNS = "COLS";
    static final String TILES = "TILE";
    static final String NAMES = "NAME";
    static final String CAUSES = "WHYS";
    static final String LINKS = "LINK";
    static final String AREAS = "AREA";
    static final String MARKS = "MARK";
    static final String MOVES = "MOVE";
    static final String DISTANCES = "DIST";
    static final String FLOW = "FLOW";

    static final int LINK_BYTES = 52;
    static final int GRID_BYTES = 56;
    static final int AGENT_BYTES = 48;
    static final int TILE_BYTES = 16;
    static final int FLOW_BYTES = 8;

    private NavMapFormat() {}

    /** The zero bytes that follow a section of this length. */
    static int padding(long length) {
        return (int) (-length & 3);
    }
}
