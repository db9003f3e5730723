/*
 * Answers each line of its input with one line, using the C reader. Driver.cs does the same with the C# reader.
 *
 *   load FILE      ok, foreign, newer or damaged; after ok, every tile has been read and stepped from
 *   find X Y Z     none, or: x z rank reason height cost distance move directionX directionZ link
 *   walk X Y Z     arrived, lost or circling, then: x y z links; each tile is found by position
 *   track X Y Z    the same, but each tile is reached by a step from the last
 */
#include <stdio.h>

#include "gipp_navmap.h"

static gipp_navmap map;
static uint8_t *bytes;

static void visit_every_tile(void) {
    gipp_tile tile;
    for (int i = 0; i < map.width * map.depth; i++) {
        for (int rank = 0; gipp_tile_at(&map, i % map.width, i / map.width, rank, &tile); rank++) {
            for (int around = 0; around < 9; around++) {
                gipp_tile next = tile;
                gipp_step(&map, map.origin[0] + (tile.x + around % 3 - 0.5) * map.cell,
                          map.origin[2] + (tile.z + around / 3 - 0.5) * map.cell, &next);
            }
        }
    }
}

static void load(const char *name) {
    static const char *const verdicts[] = {"ok", "foreign", "newer", "damaged", "memory"};
    FILE *file = fopen(name, "rb");
    if (!file) exit(2);
    fseek(file, 0, SEEK_END);
    size_t size = (size_t)ftell(file);
    rewind(file);
    gipp_free(&map);
    free(bytes);
    /* No spare room, so that the sanitizer sees a read past the end. */
    bytes = (uint8_t *)malloc(size);
    if (fread(bytes, 1, size, file) != size) exit(2);
    fclose(file);
    puts(verdicts[gipp_load(&map, bytes, size)]);
    visit_every_tile();
}

static void find(double x, double y, double z) {
    gipp_tile t;
    if (!gipp_find(&map, x, y, z, &t)) {
        puts("none");
        return;
    }
    printf("%d %d %d %d %.9g %.9g %.9g %d %.9g %.9g %d\n", t.x, t.z, t.rank, t.reason, t.height, t.cost,
           t.distance > 1e30f ? -1 : t.distance, (int)t.move, t.direction_x, t.direction_z, t.link);
}

static void walk(double x, double y, double z, int by_steps) {
    gipp_tile tile;
    int links = 0, left = 100000, found = gipp_find(&map, x, y, z, &tile);
    for (; found && tile.reason == 0 && tile.move >= GIPP_WALK && left > 0; left--) {
        if (tile.move == GIPP_WALK) {
            x += 0.3 * map.cell * tile.direction_x;
            z += 0.3 * map.cell * tile.direction_z;
            found = by_steps ? gipp_step(&map, x, z, &tile) : gipp_find(&map, x, tile.height, z, &tile);
        } else {
            x = tile.landing[0];
            z = tile.landing[2];
            found = gipp_find(&map, x, tile.landing[1], z, &tile);
            links++;
        }
    }
    const char *end = left == 0 ? "circling" : found && tile.move == GIPP_AT_GOAL ? "arrived" : "lost";
    printf("%s %.9g %.9g %.9g %d\n", end, x, found ? tile.height : y, z, links);
}

int main(void) {
    char command[16], name[256];
    double x, y, z;
    while (scanf("%15s", command) == 1) {
        int loads = strcmp(command, "load") == 0;
        if (loads ? scanf("%255s", name) != 1 : scanf("%lf %lf %lf", &x, &y, &z) != 3) return 2;
        if (loads) load(name);
        else if (strcmp(command, "find") == 0) find(x, y, z);
        else walk(x, y, z, strcmp(command, "track") == 0);
    }
    gipp_free(&map);
    free(bytes);
    return 0;
}
