package sootline.server.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import sootline.server.data.FleetDatabase;
import sootline.store.record.Receipt;
import sootline.uplink.link.Topics;

/** Draws up receipts from what is committed, whichever server committed it. */
final class Receipting {
  private static final int UNITS_A_QUERY = 250;

  /** A forged status may name any stream. */
  private static final int MOST_DUE = 100_000;

  private final FleetDatabase database;
  private final Set<StreamName> due = ConcurrentHashMap.newKeySet();

  /** A stream's newest seq, and what is wanted below it. */
  private record Holding(long lastSeq, List<Receipt.Run> missing) {
    Receipt receipt(String stream) {
      List<Receipt.Run> held = new ArrayList<>();
      long next = 1;
      for (Receipt.Run gap :
          missing.stream().sorted(Comparator.comparingLong(Receipt.Run::from)).toList()) {
        if (gap.from() > next) {
          held.add(new Receipt.Run(next, gap.from() - 1));
        }
        next = Math.max(next, gap.to() + 1);
      }
      if (next <= lastSeq) {
        held.add(new Receipt.Run(next, lastSeq));
      }
      long seq = !held.isEmpty() && held.get(0).from() == 1 ? held.remove(0).to() : 0;
      return new Receipt(stream, seq, held.stream().limit(Receipt.MOST_RUNS).toList());
    }
  }

  Receipting(FleetDatabase database) {
    this.database = database;
  }

  void owe(Collection<StreamName> streams) {
    if (due.size() < MOST_DUE) {
      due.addAll(streams);
    }
  }

  void send(BiConsumer<String, String> to) {
    List<StreamName> all = List.copyOf(due);
    for (int from = 0; from < all.size(); from += UNITS_A_QUERY) {
      List<StreamName> some = all.subList(from, Math.min(all.size(), from + UNITS_A_QUERY));
      some.forEach(due::remove);
      Set<String> wanting = new HashSet<>();
      Map<StreamName, Holding> holdings =
          read(some.stream().map(StreamName::device).toList(), wanting);
      for (StreamName name : some) {
        if (wanting.contains(name.device())) {
          Receipt receipt =
              holdings.getOrDefault(name, new Holding(0, List.of())).receipt(name.stream());
          to.accept(new Topics(name.device()).of(Topics.RECEIPT), receipt.text());
        }
      }
    }
  }

  /** One statement, so that a stream and its gaps are of one moment. */
  private Map<StreamName, Holding> read(List<String> devices, Set<String> wanting) {
    Map<StreamName, Holding> holdings = new HashMap<>();
    database.read(
        sql -> {
          sql.each(
              """
              SELECT units.device, coalesce(stream, ''), last_seq, from_seq, to_seq FROM units
              LEFT JOIN streams ON streams.device = units.device
              LEFT JOIN gaps ON stream_id = streams.id AND kind = 'missing'
              WHERE receipts = 1 AND units.device IN %s ORDER BY to_seq
              """
                  .formatted(FleetDatabase.list(devices)),
              row -> {
                wanting.add(row.getString(1));
                Holding fresh = new Holding(row.getLong(3), new ArrayList<>());
                Holding holding =
                    holdings.computeIfAbsent(
                        new StreamName(row.getString(1), row.getString(2)), name -> fresh);
                if (row.getLong(4) > 0) {
                  holding.missing.add(new Receipt.Run(row.getLong(4), row.getLong(5)));
                }
                return true;
              },
              devices.toArray());
          for (Map.Entry<StreamName, Long> fork :
              sql.list(
                  "SELECT device, stream, seq FROM forks JOIN streams ON id = stream_id WHERE device IN "
                      + FleetDatabase.list(devices),
                  row ->
                      Map.entry(new StreamName(row.getString(1), row.getString(2)), row.getLong(3)),
                  devices.toArray())) {
            Optional.ofNullable(holdings.get(fork.getKey()))
                .ifPresent(holding -> holding.missing.add(Forks.askedFor(fork.getValue())));
          }
          return holdings;
        });
    return holdings;
  }
}
