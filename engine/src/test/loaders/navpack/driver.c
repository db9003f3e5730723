/*
 * Answers the lines of commands.txt, each with a line that starts with "= ". The other drivers do the same.
 *   load FILE          ok, foreign, newer or damaged. After a failure, the pack is empty.
 *   find FIELD X Y Z   none, or: height cost area crouch move distance dx dz link, the height after a step to each side
 *                      (or -999), and the area's name. A FIELD of - is the first.
 *   walk FIELD X Y Z   stuck, or: arrived X Y Z and the number of links that were taken
 *   link - N 0 0       none, or: start end top cost kind oneWay
 */
#include <stdio.h>
#include <stdlib.h>

#include "gipp_navpack.h"

static void find(const gipp_pack *pack, int field, const double *at) {
    gipp_pack_tile tile;
    if (!gipp_pack_find(pack, at[0], at[1], at[2], field, &tile)) {
        puts("= none");
        return;
    }
    printf("= %f %f %d %d %d %f %f %f %d", tile.height, tile.cost, tile.area, tile.crouch, (int)tile.move,
           tile.move == GIPP_PACK_NO_WAY ? -1 : tile.distance, tile.direction_x, tile.direction_z, tile.link);
    for (int side = 0; side < 4; side++) {
        gipp_pack_tile next = tile;
        printf(" %f", gipp_pack_step(pack, &next, side) ? next.height : -999);
    }
    printf(" %.*s\n", (int)strcspn(tile.area_name, "\r\n"), tile.area_name);
}

static void walk(const gipp_pack *pack, int field, double *at) {
    gipp_pack_tile tile;
    int links = 0;
    for (int step = 0; step < 400 && gipp_pack_find(pack, at[0], at[1], at[2], field, &tile); step++) {
        at[1] = tile.height;
        if (tile.move == GIPP_PACK_AT_GOAL) {
            printf("= arrived %f %f %f %d\n", at[0], at[1], at[2], links);
            return;
        }
        at[0] += 0.7 * pack->cell * tile.direction_x;
        at[2] += 0.7 * pack->cell * tile.direction_z;
        if (tile.move == GIPP_PACK_LINK) {
            memcpy(at, tile.landing, sizeof tile.landing);
            links++;
        }
    }
    puts("= stuck");
}

static void *read_all(const char *name, size_t *size) {
    FILE *file = fopen(name, "rb");
    fseek(file, 0, SEEK_END);
    *size = (size_t)ftell(file);
    rewind(file);
    void *bytes = malloc(*size);
    *size = fread(bytes, 1, *size, file);
    fclose(file);
    return bytes;
}

int main(void) {
    static const char *const statuses[] = {"ok", "foreign", "newer", "damaged"};
    char line[256], command[16], name[128];
    void *bytes = NULL;
    gipp_pack pack;
    FILE *commands = fopen("commands.txt", "r");
    while (fgets(line, sizeof line, commands)) {
        double at[3];
        gipp_pack_link link;
        sscanf(line, "%15s %127s %lf %lf %lf", command, name, at, at + 1, at + 2);
        if (strcmp(command, "load") == 0) {
            size_t size;
            free(bytes);
            bytes = read_all(name, &size);
            printf("= %s\n", statuses[gipp_pack_open(&pack, bytes, size)]);
        } else if (strcmp(command, "find") == 0) {
            find(&pack, name[0] == '-' ? 0 : gipp_pack_field(&pack, name), at);
        } else if (strcmp(command, "walk") == 0) {
            walk(&pack, name[0] == '-' ? 0 : gipp_pack_field(&pack, name), at);
        } else if (gipp_pack_get_link(&pack, (int)at[0], &link)) {
            printf("= %f %f %f %f %f %f %f %f %d %d\n", link.start[0], link.start[1], link.start[2], link.end[0],
                   link.end[1], link.end[2], link.top, link.cost, link.kind, link.one_way);
        } else {
            puts("= none");
        }
    }
    free(bytes);
    return fclose(commands);
}
