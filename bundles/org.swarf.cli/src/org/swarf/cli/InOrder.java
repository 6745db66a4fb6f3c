package org.swarf.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works on the items of a list on all cores, and gives the results in the list's order. */
final class InOrder<T, R> implements Iterator<R>, AutoCloseable {
  /** The other cores go on by so many items each while the one in turn takes long. */
  private static final int AHEAD = 64;

  private final int cores = Runtime.getRuntime().availableProcessors();
  private final ExecutorService workers = Executors.newFixedThreadPool(cores);
  private final Deque<CompletableFuture<R>> begun = new ArrayDeque<>();
  private final Iterator<T> items;
  private final Function<T, R> work;

  InOrder(List<T> items, Function<T, R> work) {
    this.items = items.iterator();
    this.work = work;
  }

  @Override
  public boolean hasNext() {
    return items.hasNext() || !begun.isEmpty();
  }

  /** Throws what the work on the item threw. */
  @Override
  public R next() {
    while (items.hasNext() && begun.size() < AHEAD * cores) {
      T item = items.next();
      begun.add(CompletableFuture.supplyAsync(() -> work.apply(item), workers));
    }
    try {
      return begun.remove().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
