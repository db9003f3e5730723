package dev.gipp.core;

import java.util.Arrays;

/** A binary heap of ints by double keys. It has no decrease-key: callers add again, and skip outdated entries. */
public final class MinHeap {
    private double[] keys = new double[64];
    private int[] values = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(double key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int place = size++;
        for (int parent = (place - 1) >> 1; place > 0 && keys[parent] > key; parent = (place - 1) >> 1) {
            keys[place] = keys[parent];
            values[place] = values[parent];
            place = parent;
        }
        keys[place] = key;
        values[place] = value;
    }

    public double leastKey() {
        return keys[0];
    }

    /** Removes the entry with the least key, and returns its value. */
    public int remove() {
        int least = values[0];
        double key = keys[--size];
        int value = values[size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[place] = keys[child];
            values[place] = values[child];
            place = child;
        }
        keys[place] = key;
        values[place] = value;
        return least;
    }
}
