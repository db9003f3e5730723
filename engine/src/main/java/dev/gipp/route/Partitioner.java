package dev.gipp.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Multilevel k-way partitioning: merges nodes along heavy edges until few are left, then undoes that, improving the cut at each level. */
final class Partitioner {
    private static final double IMBALANCE = 1.4;
    private static final int REFINEMENT_PASSES = 4;

    /** Nodes with weights, and for each node the weight of its edge to each neighbour. */
    record Graph(List<Integer> weights, List<Map<Integer, Integer>> edges) {
        int size() {
            return weights.size();
        }

        /** The graph whose nodes are the parts, which are numbered from 0. */
        Graph merged(int[] parts) {
            int count = Arrays.stream(parts).max().orElse(-1) + 1;
            Graph merged = new Graph(
                    new ArrayList<>(Collections.nCopies(count, 0)),
                    Stream.<Map<Integer, Integer>>generate(HashMap::new)
                            .limit(count)
                            .toList());
            for (int node = 0; node < size(); node++) {
                int part = parts[node];
                merged.weights.set(part, merged.weights.get(part) + weights.get(node));
                edges.get(node).forEach((other, weight) -> {
                    if (parts[other] != part) {
                        merged.edges.get(part).merge(parts[other], weight, Integer::sum);
                    }
                });
            }
            return merged;
        }
    }

    private Partitioner() {}

    /** Each node's part, for about this many parts of similar weight; more if the graph falls apart. */
    static int[] partition(Graph graph, int parts) {
        double total = graph.weights.stream().mapToInt(Integer::intValue).sum();
        return partition(graph, parts, Math.max(2, IMBALANCE * total / parts));
    }

    private static int[] partition(Graph graph, int parts, double heaviest) {
        int[] pairs = match(graph, graph.size() - parts, heaviest);
        Graph coarse = graph.merged(pairs);
        if (coarse.size() == graph.size()) {
            return pairs;
        }
        int[] coarseParts = partition(coarse, parts, heaviest);
        int[] result = Arrays.stream(pairs).map(pair -> coarseParts[pair]).toArray();
        refine(graph, result, heaviest);
        return result;
    }

    /** Pairs up to this many nodes, lightest first, each with the neighbour that it is most tightly joined to. */
    private static int[] match(Graph graph, int wanted, double heaviest) {
        int[] pairs = new int[graph.size()];
        Arrays.fill(pairs, -1);
        int count = 0;
        int left = wanted;
        for (int node : IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparing(graph.weights::get))
                .toList()) {
            if (pairs[node] < 0) {
                pairs[node] = count++;
                Optional<Integer> partner = graph.edges.get(node).entrySet().stream()
                        .filter(edge -> pairs[edge.getKey()] < 0
                                && graph.weights.get(node) + graph.weights.get(edge.getKey()) <= heaviest)
                        .max(Comparator.comparingDouble(
                                edge -> (double) edge.getValue() / graph.weights.get(edge.getKey())))
                        .map(Map.Entry::getKey);
                if (partner.isPresent() && left-- > 0) {
                    pairs[partner.get()] = pairs[node];
                }
            }
        }
        return pairs;
    }

    /** Moves each node to the part that it is most tightly joined to, if that has room. */
    private static void refine(Graph graph, int[] parts, double heaviest) {
        int[] loads = new int[graph.size()];
        IntStream.range(0, graph.size()).forEach(node -> loads[parts[node]] += graph.weights.get(node));
        for (int pass = 0; pass < REFINEMENT_PASSES; pass++) {
            for (int node = 0; node < graph.size(); node++) {
                Map<Integer, Integer> ties = new HashMap<>();
                graph.edges.get(node).forEach((other, weight) -> ties.merge(parts[other], weight, Integer::sum));
                int weight = graph.weights.get(node);
                int best = parts[node];
                for (Map.Entry<Integer, Integer> tie : ties.entrySet()) {
                    best = tie.getValue() > ties.getOrDefault(best, 0)
                                    && loads[tie.getKey()] + weight <= heaviest
                                    && loads[parts[node]] > weight
                            ? tie.getKey()
                            : best;
                }
                loads[parts[node]] -= weight;
                loads[best] += weight;
                parts[node] = best;
            }
        }
    }
}
