/*
 * Reads a GIPP Studio .navmap from memory. C99 or C++, with nothing to link. Metres, Y up, right-handed.
 * docs/navmap-format.md describes the file. A loaded map is never changed, so threads may share it.
 *
 *     gipp_navmap map;
 *     gipp_tile tile;
 *     if (gipp_load(&map, bytes, size) == GIPP_OK) {
 *         if (gipp_find(&map, x, y, z, &tile) && tile.move == GIPP_WALK) {
 *             x += step * tile.direction_x;  // a step is shorter than map.cell
 *             z += step * tile.direction_z;
 *         }
 *         gipp_free(&map);
 *     }
 */
#ifndef GIPP_NAVMAP_H
#define GIPP_NAVMAP_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef enum { GIPP_OK, GIPP_NOT_A_NAVMAP, GIPP_NEWER_VERSION, GIPP_DAMAGED, GIPP_OUT_OF_MEMORY } gipp_status;

/* What an agent on a tile does. In a file without a field, every tile has GIPP_NO_WAY. */
typedef enum { GIPP_NO_WAY, GIPP_AT_GOAL, GIPP_WALK, GIPP_LINK_FORWARD, GIPP_LINK_BACKWARD } gipp_move;

typedef struct {
    int x, z, rank;                 /* its column, and its place in that from the top */
    int reason;                     /* 0 if it is walkable; otherwise why not */
    double height;                  /* world Y, at the column's centre */
    float cost;                     /* the factor on distances */
    float distance;                 /* from its centre to the nearest goal; infinite with GIPP_NO_WAY */
    gipp_move move;
    float direction_x, direction_z; /* a unit vector with GIPP_WALK; otherwise 0 */
    int link;                       /* the off-mesh link to take, or -1 */
    double landing[3];              /* the world point where that link leads */
} gipp_tile;

typedef struct {
    const uint8_t *bytes; /* null if the file has no such section */
    size_t size;
} gipp_section;

typedef struct {
    double origin[3], cell, agent_height;
    int width, depth, has_field;
    /* The rest is private. */
    gipp_section tiles, links, distances, flow;
    uint32_t *first; /* each column's first tile, then the number of tiles */
} gipp_navmap;

/* Names that end in an underscore are private. */

enum { GIPP_TILE_BYTES_ = 16, GIPP_LINK_BYTES_ = 52, GIPP_FLOW_BYTES_ = 8, GIPP_INFINITY_BITS_ = 0x7F800000 };

static inline uint32_t gipp_u32_(const uint8_t *p) {
    return (uint32_t)p[0] | (uint32_t)p[1] << 8 | (uint32_t)p[2] << 16 | (uint32_t)p[3] << 24;
}

static inline float gipp_unit_(const uint8_t *p) {
    return (float)((p[0] | p[1] << 8) - (p[1] & 0x80 ? 0x10000 : 0)) / 32767.0f;
}

static inline float gipp_float_(uint32_t bits) {
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline double gipp_f64_(const uint8_t *p) {
    uint64_t bits = (uint64_t)gipp_u32_(p + 4) << 32 | gipp_u32_(p);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* These two look at the bits, because games are often built with -ffast-math, which drops tests for NaN. */
static inline int gipp_finite_f32_(const uint8_t *p) {
    return (gipp_u32_(p) >> 23 & 0xFF) != 0xFF;
}

static inline int gipp_finite_f64s_(const uint8_t *p, int count) {
    for (int i = 0; i < count; i++) {
        if ((gipp_u32_(p + 8 * i + 4) >> 20 & 0x7FF) == 0x7FF) return 0;
    }
    return 1;
}

static inline uint32_t gipp_crc32_(const uint8_t *bytes, size_t size) {
    uint32_t table[256], crc = 0xFFFFFFFFu;
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++) table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xEDB88320u : 0);
    }
    for (size_t i = 0; i < size; i++) crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

/* The number of tiles in a column; none outside the grid. */
static inline int gipp_ranks(const gipp_navmap *map, int x, int z) {
    if (x < 0 || z < 0 || x >= map->width || z >= map->depth) return 0;
    return (int)(map->first[z * map->width + x + 1] - map->first[z * map->width + x]);
}

static inline size_t gipp_index_(const gipp_navmap *map, int x, int z, int rank) {
    return map->first[z * map->width + x] + (size_t)rank;
}

static inline const uint8_t *gipp_record_(const gipp_navmap *map, int x, int z, int rank) {
    return map->tiles.bytes + GIPP_TILE_BYTES_ * gipp_index_(map, x, z, rank);
}

/* The column that holds a coordinate, or -1. The margin puts 0.3 / 0.1 in column 3, as the baker does. */
static inline int gipp_column_(double offset, double cell, int count) {
    double cells = offset / cell + 1e-7;
    return cells >= 0 && cells < count ? (int)cells : -1;
}

/* Fills in a tile by its column and rank. Returns 0 if there is no such tile. */
static inline int gipp_tile_at(const gipp_navmap *map, int x, int z, int rank, gipp_tile *tile) {
    if (rank < 0 || rank >= gipp_ranks(map, x, z)) return 0;
    const uint8_t *record = gipp_record_(map, x, z, rank);
    memset(tile, 0, sizeof *tile);
    tile->x = x;
    tile->z = z;
    tile->rank = rank;
    tile->height = map->origin[1] + (double)gipp_float_(gipp_u32_(record));
    tile->cost = gipp_float_(gipp_u32_(record + 4));
    tile->reason = record[10];
    tile->distance = gipp_float_(GIPP_INFINITY_BITS_);
    tile->link = -1;
    if (!map->has_field) return 1;
    size_t index = gipp_index_(map, x, z, rank);
    const uint8_t *flow = map->flow.bytes + GIPP_FLOW_BYTES_ * index;
    tile->distance = gipp_float_(gipp_u32_(map->distances.bytes + 4 * index));
    tile->move = (gipp_move)flow[0];
    if (tile->move == GIPP_WALK) {
        tile->direction_x = gipp_unit_(flow + 4);
        tile->direction_z = gipp_unit_(flow + 6);
    } else if (tile->move >= GIPP_LINK_FORWARD) {
        tile->link = (int)gipp_u32_(flow + 4);
        const uint8_t *link = map->links.bytes + GIPP_LINK_BYTES_ * (size_t)tile->link;
        const uint8_t *landing = tile->move == GIPP_LINK_FORWARD ? link + 24 : link;
        for (int axis = 0; axis < 3; axis++) tile->landing[axis] = gipp_f64_(landing + 8 * axis);
    }
    return 1;
}

/*
 * Fills in the tile at the position of an agent's feet: the nearest walkable one of the column within half the
 * agent's height, or else the nearest of any kind. Returns 0 if the column is empty or outside the grid.
 */
static inline int gipp_find(const gipp_navmap *map, double x, double y, double z, gipp_tile *tile) {
    int column_x = gipp_column_(x - map->origin[0], map->cell, map->width);
    int column_z = gipp_column_(z - map->origin[2], map->cell, map->depth);
    int best = -1, best_stands = 0;
    double least = 0;
    for (int rank = gipp_ranks(map, column_x, column_z) - 1; rank >= 0; rank--) {
        const uint8_t *record = gipp_record_(map, column_x, column_z, rank);
        double rise = map->origin[1] + (double)gipp_float_(gipp_u32_(record)) - y;
        double gap = rise < 0 ? -rise : rise;
        int stands = record[10] == 0 && gap <= map->agent_height / 2;
        if (best < 0 || stands > best_stands || (stands == best_stands && gap < least)) {
            best = rank;
            best_stands = stands;
            least = gap;
        }
    }
    return gipp_tile_at(map, column_x, column_z, best, tile);
}

/*
 * Moves a tile of this map on to a position in its own column or one of the eight around it. It goes by the links
 * between tiles, so it keeps to the right floor on any slope. Returns 0, and leaves the tile, if the way is shut.
 */
static inline int gipp_step(const gipp_navmap *map, double x, double z, gipp_tile *tile) {
    int to_x = gipp_column_(x - map->origin[0], map->cell, map->width);
    int to_z = gipp_column_(z - map->origin[2], map->cell, map->depth);
    int dx = to_x - tile->x, dz = to_z - tile->z, rank = tile->rank;
    if (abs(dx) > 1 || abs(dz) > 1) return 0;
    if (dx != 0) rank = gipp_record_(map, tile->x, tile->z, rank)[dx > 0 ? 12 : 14] - 1;
    if (dz != 0 && rank >= 0) rank = gipp_record_(map, to_x, tile->z, rank)[dz > 0 ? 13 : 15] - 1;
    return gipp_tile_at(map, to_x, to_z, rank, tile);
}

static inline int gipp_check_tile_(const gipp_navmap *map, int x, int z, int rank) {
    static const int side_x[4] = {1, 0, -1, 0}, side_z[4] = {0, 1, 0, -1};
    const uint8_t *record = gipp_record_(map, x, z, rank);
    for (int side = 0; side < 4; side++) {
        int next = record[12 + side] - 1, next_x = x + side_x[side], next_z = z + side_z[side];
        if (next >= gipp_ranks(map, next_x, next_z)) return 0;
        if (next >= 0 && gipp_record_(map, next_x, next_z, next)[12 + (side ^ 2)] != rank + 1) return 0;
    }
    return gipp_finite_f32_(record) && gipp_finite_f32_(record + 4) && record[10] <= 10;
}

static inline int gipp_check_field_(const gipp_navmap *map, size_t count) {
    if (!map->distances.bytes || map->distances.size != 4 * count) return 0;
    if (!map->flow.bytes || map->flow.size != GIPP_FLOW_BYTES_ * count) return 0;
    for (size_t i = 0; i < count; i++) {
        const uint8_t *flow = map->flow.bytes + GIPP_FLOW_BYTES_ * i;
        uint32_t move = gipp_u32_(flow), distance = gipp_u32_(map->distances.bytes + 4 * i);
        /* As bits, every negative number and every NaN lies above infinity. */
        if (move > GIPP_LINK_BACKWARD || distance > GIPP_INFINITY_BITS_) return 0;
        if (move >= GIPP_LINK_FORWARD && gipp_u32_(flow + 4) >= map->links.size / GIPP_LINK_BYTES_) return 0;
    }
    return 1;
}

static inline int gipp_check_contents_(const gipp_navmap *map) {
    for (int z = 0; z < map->depth; z++) {
        for (int x = 0; x < map->width; x++) {
            for (int rank = 0; rank < gipp_ranks(map, x, z); rank++) {
                if (!gipp_check_tile_(map, x, z, rank)) return 0;
            }
        }
    }
    if (map->links.size % GIPP_LINK_BYTES_ != 0) return 0;
    for (size_t at = 0; at < map->links.size; at += GIPP_LINK_BYTES_) {
        if (!gipp_finite_f64s_(map->links.bytes + at, 6)) return 0;
    }
    return !map->has_field || gipp_check_field_(map, map->tiles.size / GIPP_TILE_BYTES_);
}

static inline int gipp_read_settings_(gipp_navmap *map, gipp_section grid, gipp_section agent) {
    if (grid.size < 56 || agent.size < 48) return 0;
    if (!gipp_finite_f64s_(grid.bytes, 4) || !gipp_finite_f64s_(agent.bytes, 3)) return 0;
    uint32_t width = gipp_u32_(grid.bytes + 32), depth = gipp_u32_(grid.bytes + 36);
    if (width < 1 || width > 32767 || depth < 1 || depth > 32767) return 0;
    for (int axis = 0; axis < 3; axis++) map->origin[axis] = gipp_f64_(grid.bytes + 8 * axis);
    map->cell = gipp_f64_(grid.bytes + 24);
    map->width = (int)width;
    map->depth = (int)depth;
    map->agent_height = gipp_f64_(agent.bytes + 8);
    return map->cell > 0 && map->agent_height > 0;
}

static inline gipp_status gipp_read_sections_(gipp_navmap *map, const uint8_t *bytes, size_t end) {
    gipp_section grid = {NULL, 0}, agent = {NULL, 0}, columns = {NULL, 0};
    for (size_t at = 12; at < end;) {
        if (end - at < 8) return GIPP_DAMAGED;
        const uint8_t *tag = bytes + at;
        gipp_section section = {tag + 8, gipp_u32_(tag + 4)};
        uint64_t padded = ((uint64_t)section.size + 3) / 4 * 4;
        if (padded > end - at - 8) return GIPP_DAMAGED;
        at += 8 + (size_t)padded;
        if (memcmp(tag, "GRID", 4) == 0) grid = section;
        if (memcmp(tag, "AGNT", 4) == 0) agent = section;
        if (memcmp(tag, "COLS", 4) == 0) columns = section;
        if (memcmp(tag, "TILE", 4) == 0) map->tiles = section;
        if (memcmp(tag, "LINK", 4) == 0) map->links = section;
        if (memcmp(tag, "DIST", 4) == 0) map->distances = section;
        if (memcmp(tag, "FLOW", 4) == 0) map->flow = section;
    }
    map->has_field = map->distances.bytes || map->flow.bytes;
    if (!map->tiles.bytes || !map->links.bytes || !gipp_read_settings_(map, grid, agent)) return GIPP_DAMAGED;
    if (columns.size != (size_t)map->width * (size_t)map->depth) return GIPP_DAMAGED;
    map->first = (uint32_t *)calloc(columns.size + 1, sizeof(uint32_t));
    if (!map->first) return GIPP_OUT_OF_MEMORY;
    uint64_t count = 0;
    for (size_t i = 0; i < columns.size; i++) {
        count += columns.bytes[i];
        map->first[i + 1] = (uint32_t)count;
    }
    return count * GIPP_TILE_BYTES_ == map->tiles.size && gipp_check_contents_(map) ? GIPP_OK : GIPP_DAMAGED;
}

/* Releases the map's index, and leaves it empty. The file's bytes stay the caller's. */
static inline void gipp_free(gipp_navmap *map) {
    free(map->first);
    memset(map, 0, sizeof *map);
}

/* The bytes are not copied, and must outlive the map. After a failure the map is empty, and needs no gipp_free. */
static inline gipp_status gipp_load(gipp_navmap *map, const void *file, size_t size) {
    const uint8_t *bytes = (const uint8_t *)file;
    memset(map, 0, sizeof *map);
    if (size < 8 || memcmp(bytes, "GIPPNAV\x1A", 8) != 0) return GIPP_NOT_A_NAVMAP;
    if (size < 16 || gipp_u32_(bytes + 8) == 0) return GIPP_DAMAGED;
    if (gipp_u32_(bytes + 8) > 1) return GIPP_NEWER_VERSION;
    if (gipp_u32_(bytes + size - 4) != gipp_crc32_(bytes, size - 4)) return GIPP_DAMAGED;
    gipp_status status = gipp_read_sections_(map, bytes, size - 4);
    if (status != GIPP_OK) gipp_free(map);
    return status;
}

#endif
