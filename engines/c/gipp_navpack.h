/*
 * Reads a GIPP Studio .navpack in place, and allocates nothing. C99 or C++, with nothing to link. Metres, Y up,
 * right-handed. docs/navpack-format.md describes the file. Keep its bytes while the pack is in use; threads may share it.
 *
 *     gipp_pack pack;
 *     gipp_pack_tile tile;
 *     if (gipp_pack_open(&pack, bytes, size) == GIPP_PACK_OK
 *             && gipp_pack_find(&pack, x, y, z, gipp_pack_field(&pack, "Red"), &tile) && tile.move == GIPP_PACK_WALK) {
 *         x += step * tile.direction_x;  // a step is shorter than pack.cell
 *         z += step * tile.direction_z;
 *     }
 */
#ifndef GIPP_NAVPACK_H
#define GIPP_NAVPACK_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef enum { GIPP_PACK_OK, GIPP_PACK_FOREIGN, GIPP_PACK_NEWER, GIPP_PACK_DAMAGED } gipp_pack_status;

typedef enum { GIPP_PACK_NO_WAY, GIPP_PACK_AT_GOAL, GIPP_PACK_WALK, GIPP_PACK_LINK } gipp_pack_move;

typedef struct {
    double start[3], end[3]; /* world points */
    double top;              /* the world Y that the feet must rise to on the way */
    float cost;              /* the factor on its length */
    int kind;                /* 0 link, 1 jump, 2 drop, 3 climb, 4 vault, 5 ladder, 6 lift, 7 teleporter */
    int one_way;
} gipp_pack_link;

typedef struct {
    int x, z;              /* its column */
    double height;         /* world Y, at the column's centre */
    float cost;            /* the factor on distances */
    int area;              /* the number of its named area, or 0 */
    const char *area_name; /* UTF-8; empty without one */
    int crouch;
    /* By the field that was asked for: */
    gipp_pack_move move;
    float distance;                 /* to the nearest goal; infinite with GIPP_PACK_NO_WAY */
    float direction_x, direction_z; /* a unit vector with GIPP_PACK_WALK; otherwise 0 */
    int link;                       /* the link to take, or -1 */
    double landing[3];              /* the world point where that link leads */
    /* The rest is private. */
    int field;
    int64_t level;
    uint32_t sides;
} gipp_pack_tile;

typedef struct {
    double origin[3], cell;
    int width, depth, field_count, link_count;
    /* The rest is private. */
    const uint8_t *bytes;
    size_t size, grounds, links, chunks;
    uint32_t ground_count, reach;
} gipp_pack;

/* Names that end in an underscore are private. */

#define GIPP_PACK_HEIGHT_UNIT_ 0.02
enum { GIPP_PACK_HEADER_ = 80, GIPP_PACK_FIRST_DIRECTION_ = 2, GIPP_PACK_FIRST_LINK_ = 130 };

/* Where a reader stands in a chunk, and which of the places in the last mask it is after. */
typedef struct {
    const gipp_pack *pack;
    size_t at;
    uint32_t count, index;
} gipp_pack_cursor_;

/* Beyond the end all bytes are 0, so that no file can lead a reader astray. */
static inline uint32_t gipp_pack_u8_(const gipp_pack *pack, size_t at) {
    return at < pack->size ? pack->bytes[at] : 0;
}

static inline uint32_t gipp_pack_u32_(const gipp_pack *pack, size_t at) {
    return gipp_pack_u8_(pack, at) | gipp_pack_u8_(pack, at + 1) << 8 | gipp_pack_u8_(pack, at + 2) << 16
           | gipp_pack_u8_(pack, at + 3) << 24;
}

static inline float gipp_pack_f32_(const gipp_pack *pack, size_t at) {
    uint32_t bits = gipp_pack_u32_(pack, at);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline double gipp_pack_f64_(const gipp_pack *pack, size_t at) {
    uint64_t bits = gipp_pack_u32_(pack, at) | (uint64_t)gipp_pack_u32_(pack, at + 4) << 32;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline const char *gipp_pack_name_(const gipp_pack *pack, size_t entry) {
    size_t at = gipp_pack_u32_(pack, entry);
    return at < pack->size && memchr(pack->bytes + at, 0, pack->size - at) ? (const char *)pack->bytes + at : "";
}

static inline uint32_t gipp_pack_bit_count_(uint32_t byte) {
    uint32_t pairs = byte - (byte >> 1 & 0x55), nibbles = (pairs & 0x33) + (pairs >> 2 & 0x33);
    return (nibbles + (nibbles >> 4)) & 15;
}

static inline uint32_t gipp_pack_number_(gipp_pack_cursor_ *in) {
    uint32_t number = 0, byte = 0x80;
    for (int shift = 0; byte >= 0x80 && shift < 35; shift += 7) {
        byte = gipp_pack_u8_(in->pack, in->at++);
        number |= (byte & 0x7F) << shift;
    }
    return number & 0x1FFFFFFF;
}

/* Passes a mask, and returns whether it has the place. */
static inline int gipp_pack_mask_(gipp_pack_cursor_ *in, int x, int z) {
    uint32_t rows = gipp_pack_u8_(in->pack, in->at++);
    int has = 0;
    in->count = 0;
    for (int row = 0; row < 8; row++) {
        uint32_t places = rows == 0 ? 0xFF : (rows >> row & 1) ? gipp_pack_u8_(in->pack, in->at++) : 0;
        if (row == z) {
            has = places >> x & 1;
            in->index = in->count + gipp_pack_bit_count_(places & ((1u << x) - 1));
        }
        in->count += gipp_pack_bit_count_(places);
    }
    return has;
}

/* Passes a list of values, and returns that of the place. */
static inline uint32_t gipp_pack_value_(gipp_pack_cursor_ *in) {
    uint32_t head = gipp_pack_number_(in), width = head & 31, bit = in->index * width;
    uint32_t excess = gipp_pack_u32_(in->pack, in->at + bit / 8) >> bit % 8 & ((1u << width) - 1) & 0xFFFFFF;
    in->at += (in->count * width + 7) / 8;
    return (head >> 5) + excess;
}

static inline uint32_t gipp_pack_checksum_(const uint8_t *bytes, size_t size) {
    uint32_t table[256], crc = 0xFFFFFFFF;
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++) table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xEDB88320 : 0);
    }
    for (size_t i = 0; i < size; i++) crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

static inline gipp_pack_status gipp_pack_open(gipp_pack *pack, const void *bytes, size_t size) {
    memset(pack, 0, sizeof *pack);
    pack->bytes = (const uint8_t *)bytes;
    pack->size = size;
    if (size < 12 || memcmp(bytes, "GIPPACK\x1a", 8) != 0) return GIPP_PACK_FOREIGN;
    if (gipp_pack_u32_(pack, 8) > 1) return GIPP_PACK_NEWER;

    uint64_t width = gipp_pack_u32_(pack, 12), depth = gipp_pack_u32_(pack, 16), fields = gipp_pack_u32_(pack, 20);
    uint64_t ground_count = gipp_pack_u32_(pack, 68), link_count = gipp_pack_u32_(pack, 72);
    uint64_t grounds = GIPP_PACK_HEADER_ + 8 * fields, links = grounds + 12 * ground_count;
    uint64_t chunks = links + 36 * link_count, end = chunks + 4 * ((width + 63) / 64) * ((depth + 63) / 64);
    double cell = gipp_pack_f64_(pack, 48);
    if (end + 4 > size || width >> 24 || depth >> 24 || gipp_pack_u32_(pack, 76) >> 24 || !(cell > 0)
            || gipp_pack_checksum_(pack->bytes, size - 4) != gipp_pack_u32_(pack, size - 4)) {
        return GIPP_PACK_DAMAGED;
    }
    for (size_t axis = 0; axis < 3; axis++) pack->origin[axis] = gipp_pack_f64_(pack, 24 + 8 * axis);
    pack->cell = cell;
    pack->width = (int)width;
    pack->depth = (int)depth;
    pack->field_count = (int)fields;
    pack->link_count = (int)link_count;
    pack->ground_count = (uint32_t)ground_count;
    pack->reach = gipp_pack_u32_(pack, 76);
    pack->grounds = (size_t)grounds;
    pack->links = (size_t)links;
    pack->chunks = (size_t)chunks;
    return GIPP_PACK_OK;
}

/* The field of a group of goals, or -1. Field 0 leads to the nearest of all goals. */
static inline int gipp_pack_field(const gipp_pack *pack, const char *name) {
    for (int field = 0; field < pack->field_count; field++) {
        if (strcmp(gipp_pack_name_(pack, GIPP_PACK_HEADER_ + 8 * (size_t)field + 4), name) == 0) return field;
    }
    return -1;
}

/* Returns 0 if there is no link of that number. */
static inline int gipp_pack_get_link(const gipp_pack *pack, int number, gipp_pack_link *link) {
    if (number < 0 || number >= pack->link_count) return 0;
    size_t at = pack->links + 36 * (size_t)number;
    for (size_t axis = 0; axis < 3; axis++) {
        link->start[axis] = pack->origin[axis] + gipp_pack_f32_(pack, at + 4 * axis);
        link->end[axis] = pack->origin[axis] + gipp_pack_f32_(pack, at + 12 + 4 * axis);
    }
    link->top = pack->origin[1] + gipp_pack_f32_(pack, at + 24);
    link->cost = gipp_pack_f32_(pack, at + 28);
    link->kind = (int)gipp_pack_u8_(pack, at + 32);
    link->one_way = gipp_pack_u8_(pack, at + 33) != 0;
    return 1;
}

static inline void gipp_pack_set_move_(const gipp_pack *pack, uint32_t move, gipp_pack_tile *tile) {
    static const float sines[17] = {0,         0.098017f, 0.195090f, 0.290285f, 0.382683f, 0.471397f,
                                    0.555570f, 0.634393f, 0.707107f, 0.773010f, 0.831470f, 0.881921f,
                                    0.923880f, 0.956940f, 0.980785f, 0.995185f, 1};
    gipp_pack_link link;
    if (move == 1) {
        tile->move = GIPP_PACK_AT_GOAL;
    } else if (move >= GIPP_PACK_FIRST_DIRECTION_ && move < GIPP_PACK_FIRST_LINK_) {
        uint32_t direction = move - GIPP_PACK_FIRST_DIRECTION_, quarter = direction / 16 % 4;
        float sine = sines[direction % 16], cosine = sines[16 - direction % 16];
        const float turned[4] = {cosine, sine, -cosine, -sine};
        tile->move = GIPP_PACK_WALK;
        tile->direction_x = turned[(4 - quarter) % 4];
        tile->direction_z = turned[(5 - quarter) % 4];
    } else if (move != 0 && gipp_pack_get_link(pack, (int)((move - GIPP_PACK_FIRST_LINK_) / 2), &link)) {
        tile->move = GIPP_PACK_LINK;
        tile->link = (int)((move - GIPP_PACK_FIRST_LINK_) / 2);
        memcpy(tile->landing, move % 2 ? link.start : link.end, sizeof tile->landing);
    }
}

/* Reads a sheet's lists from after its heights. */
static inline void gipp_pack_read_(gipp_pack_cursor_ in, gipp_pack_tile *tile) {
    const gipp_pack *pack = in.pack;
    tile->height = pack->origin[1] + (double)tile->level * GIPP_PACK_HEIGHT_UNIT_;
    tile->sides = gipp_pack_value_(&in);
    uint32_t ground = gipp_pack_value_(&in);
    size_t entry = pack->grounds + 12 * (size_t)(ground < pack->ground_count ? ground : 0);
    tile->cost = gipp_pack_f32_(pack, entry);
    tile->area = (int)gipp_pack_u8_(pack, entry + 4);
    tile->crouch = gipp_pack_u8_(pack, entry + 5) != 0;
    tile->area_name = gipp_pack_name_(pack, entry + 8);
    tile->link = -1;
    tile->distance = INFINITY;
    if (tile->field < 0 || tile->field >= pack->field_count) return;
    for (int list = 0; list < 2 * tile->field; list++) gipp_pack_value_(&in);
    gipp_pack_set_move_(pack, gipp_pack_value_(&in), tile);
    if (tile->move != GIPP_PACK_NO_WAY) {
        tile->distance = (float)gipp_pack_value_(&in) * gipp_pack_f32_(pack, GIPP_PACK_HEADER_ + 8 * (size_t)tile->field);
    }
}

/* The column's tile that is nearest to a level, from so far below it to so far above. Of two as near, the higher. */
static inline int gipp_pack_nearest_(const gipp_pack *pack, int x, int z, double level, double below, double above,
                                     int field, gipp_pack_tile *tile) {
    if (x < 0 || z < 0 || x >= pack->width || z >= pack->depth) return 0;
    size_t chunk = (size_t)(z / 64) * (size_t)((pack->width + 63) / 64) + (size_t)(x / 64);
    gipp_pack_cursor_ in = {pack, gipp_pack_u32_(pack, pack->chunks + 4 * chunk), 0, 0}, best = in;
    if (in.at == 0 || !gipp_pack_mask_(&in, x / 8 % 8, z / 8 % 8)) return 0;
    uint32_t block = gipp_pack_value_(&in);
    in.at += block;

    int64_t found = -1;
    double least = INFINITY;
    for (uint32_t sheets = gipp_pack_number_(&in); sheets > 0 && in.at < pack->size; sheets--) {
        int has = gipp_pack_mask_(&in, x % 8, z % 8);
        int64_t own = gipp_pack_value_(&in);
        double rise = (double)own - level, gap = rise < 0 ? -rise : rise;
        if (has && rise >= -below && rise <= above && (gap < least || (gap == least && own > found))) {
            found = own;
            least = gap;
            best = in;
        }
        for (int list = 0; sheets > 1 && list < 2 + 2 * pack->field_count; list++) gipp_pack_value_(&in);
    }
    if (found < 0) return 0;
    memset(tile, 0, sizeof *tile);
    tile->x = x;
    tile->z = z;
    tile->field = field;
    tile->level = found;
    gipp_pack_read_(best, tile);
    return 1;
}

/* The tile under an agent's feet, within half its height; returns 0 if there is none. */
static inline int gipp_pack_find(const gipp_pack *pack, double x, double y, double z, int field, gipp_pack_tile *tile) {
    double column_x = (x - pack->origin[0]) / pack->cell + 1e-7, column_z = (z - pack->origin[2]) / pack->cell + 1e-7;
    return column_x >= 0 && column_z >= 0 && column_x < pack->width && column_z < pack->depth
           && gipp_pack_nearest_(pack, (int)column_x, (int)column_z, (y - pack->origin[1]) / GIPP_PACK_HEIGHT_UNIT_,
                                 pack->reach + 1.0, pack->reach + 1.0, field, tile);
}

/* Moves a tile one step towards +X, +Z, -X or -Z (0 to 3). Returns 0, and leaves it, if a wall or a drop is there. */
static inline int gipp_pack_step(const gipp_pack *pack, gipp_pack_tile *tile, int side) {
    static const int steps[4] = {1, 0, -1, 0};
    uint32_t way = tile->sides >> 2 * (side & 3) & 3;
    double below = way == 0 ? (double)pack->reach : way == 3 ? INFINITY : 0.0;
    double above = way == 0 ? (double)pack->reach : way == 2 ? INFINITY : 0.0;
    return way != 1
           && gipp_pack_nearest_(pack, tile->x + steps[side & 3], tile->z + steps[((side & 3) + 3) % 4],
                                 (double)tile->level, below, above, tile->field, tile);
}

#endif
