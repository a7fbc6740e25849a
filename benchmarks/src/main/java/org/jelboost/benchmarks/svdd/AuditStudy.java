package org.jelboost.benchmarks.svdd;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.datasets.LabelNoise;
import org.jelboost.noise.LabelAudit;
import org.jelboost.noise.LabelConfidence;
import picocli.CommandLine.Command;

/** How many flipped labels the audit finds, how many sound ones it accuses, and at what cost. */
@Command(name = "audit", description = "Flipped labels found by the audit, and its time.")
public final class AuditStudy implements Runnable {
  private static final List<String> SETS =
      List.of("wdbc", "wine", "digits", "vote", "glass", "credit-g");
  private static final int REPEATS = 10;

  /** Counts of rows, over any number of audits. */
  private static final class Tally {
    private double flipped;
    private double found;
    private double sound;
    private double accused;

    void add(Table truth, Table noisy, LabelAudit audit) {
      double[] trueLabels = truth.target().toArray();
      double[] labels = noisy.target().toArray();
      for (int row = 0; row < labels.length; row++) {
        int suspect = audit.isSuspect(row) ? 1 : 0;
        if (labels[row] == trueLabels[row]) {
          sound++;
          accused += suspect;
        } else {
          flipped++;
          found += suspect;
        }
      }
    }

    @Override
    public String toString() {
      return (flipped == 0 ? "–" : fixed(found / flipped, 3)) + " / " + fixed(accused / sound, 3);
    }
  }

  @Override
  public void run() {
    MarkdownTable table =
        MarkdownTable.start(
            "Flipped labels found / sound labels flagged",
            "Data",
            "Defaults, 0% flipped",
            "10%",
            "20%",
            "By neighbours alone, 0%",
            "10%",
            "20%",
            "As published, 0%",
            "10%",
            "20%");
    for (String name : SETS) {
      List<String> cells = new ArrayList<>(List.of(name));
      for (var settings :
          List.of(
              LabelConfidence.withDefaults(),
              LabelConfidence.withDefaults().byNeighboursAlone(),
              LabelConfidence.asPublished())) {
        for (double share : new double[] {0, 0.1, 0.2}) {
          cells.add(tally(settings, Datasets.load(name), share).toString());
        }
      }
      table.row(cells);
    }
    growth();
  }

  private static Tally tally(LabelConfidence settings, Table truth, double share) {
    Tally tally = new Tally();
    for (int seed = 1; seed <= REPEATS; seed++) {
      Table noisy = LabelNoise.flip(truth, share, seed);
      tally.add(truth, noisy, settings.of(noisy));
    }
    return tally;
  }

  private static void growth() {
    MarkdownTable table =
        MarkdownTable.start(
            "Defaults on 20 columns, 10% flipped", "Rows", "Seconds", "Found / sound flagged");
    for (int rows : new int[] {20_000, 50_000, 100_000, 200_000}) {
      Table truth = Blobs.sample(rows / 2, rows / 2, 1);
      Table noisy = LabelNoise.flip(truth, 0.1, 1);
      long start = System.nanoTime();
      LabelAudit audit = LabelConfidence.withDefaults().of(noisy);
      double seconds = (System.nanoTime() - start) / 1e9;
      Tally tally = new Tally();
      tally.add(truth, noisy, audit);
      table.row(Integer.toString(rows), fixed(seconds, 1), tally.toString());
    }
  }
}
