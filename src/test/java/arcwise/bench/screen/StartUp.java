package arcwise.bench.screen;

import arcwise.gallery.Gallery;
import arcwise.gallery.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** From starting the jar to its first page, and from opening a sample to its first picture. */
public final class StartUp {
  private static final int STARTS = 5;
  private static final int MILLIS_TO_CLICK_THE_LINK = 3000;

  private StartUp() {}

  public static void measure(Figures figures) throws IOException, InterruptedException {
    List<Double> firstPages = new ArrayList<>();
    List<Double> firstVisits = new ArrayList<>();
    List<Double> unhurriedVisits = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      try (RunningJar jar = new RunningJar();
          Newcomer tab = new Newcomer()) {
        firstPages.add(jar.firstPageMillis);
        firstVisits.add(tab.open(jar, ""));
      }
      try (RunningJar jar = new RunningJar();
          Newcomer tab = new Newcomer()) {
        Thread.sleep(MILLIS_TO_CLICK_THE_LINK);
        unhurriedVisits.add(tab.open(jar, ""));
      }
    }
    figures.add("First page, from starting the jar", 1500, firstPages);
    figures.add("Ready to step: a server's first visitor, at once", 1000, firstVisits);
    figures.add("Ready to step: a server's first visitor, 3 s later", 1000, unhurriedVisits);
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
