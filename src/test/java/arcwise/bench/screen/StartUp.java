package arcwise.bench.screen;

import arcwise.gallery.Gallery;
import arcwise.gallery.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** From starting the jar to its first page, and from opening a sample to its first picture. */
public final class StartUp {
  private static final int STARTS = 5;

  private StartUp() {}

  public static void measure(Figures figures) throws IOException {
    List<Double> firstPages = new ArrayList<>();
    List<Double> firstVisits = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      try (RunningJar jar = new RunningJar();
          Newcomer tab = new Newcomer()) {
        firstPages.add(jar.firstPageMillis);
        firstVisits.add(tab.open(jar, ""));
      }
    }
    figures.add("First page, from starting the jar", 1500, firstPages);
    figures.add("Ready to step: a server's first visitor, at once", 1000, firstVisits);
    try (RunningJar jar = new RunningJar();
        Tab returning = new Tab()) {
      returning.open(jar, "");
      List<Double> again = new ArrayList<>();
      for (Sample sample : new Gallery().samples()) {
        again.add(returning.open(jar, "examples/" + sample.slug()));
      }
      List<Double> fresh = new ArrayList<>();
      for (Sample sample : new Gallery().samples()) {
        try (Newcomer tab = new Newcomer()) {
          fresh.add(tab.open(jar, "examples/" + sample.slug()));
        }
      }
      figures.add("Ready to step: every sample, with an empty browser cache", 1000, fresh);
      figures.add("Ready to step: every sample, on a later visit", 1000, again);
    }
  }
}
