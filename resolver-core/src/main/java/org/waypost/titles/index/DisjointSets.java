package org.waypost.titles.index;

import java.util.stream.IntStream;

/** The numbers below a size, in groups that can be joined. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** The root of each number. The sets must not be used afterwards. */
  int[] roots() {
    for (int i = 0; i < parent.length; i++) parent[i] = parent[parent[i]];
    return parent;
  }

  /** The lowest number of its group. */
  public int root(int number) {
    int at = number;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
