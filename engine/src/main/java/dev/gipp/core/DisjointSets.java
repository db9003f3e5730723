package dev.gipp.core;

import java.util.Arrays;

/** Numbers from 0 upwards in sets that can be joined. Each set is named by its least number. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int count) {
        parents = new int[count];
        Arrays.setAll(parents, number -> number);
    }

    public int find(int number) {
        int root = number;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    public void join(int one, int other) {
        int a = find(one);
        int b = find(other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }
}
