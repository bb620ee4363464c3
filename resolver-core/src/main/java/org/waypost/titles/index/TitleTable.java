package org.waypost.titles.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waypost.citation.Issn;
import org.waypost.citation.StandardNumbers;
import org.waypost.citation.Titles;
import org.waypost.table.TableException;
import org.waypost.table.TableFileReader;
import org.waypost.table.TableHandler;
import org.waypost.text.Text;
import org.waypost.yaml.ConfigException;

/** One file in {@code titles/}: NLM's J_Medline or the ISSN-L table, recognised by its content. */
public final class TitleTable {
  /** Pairs of {@link Issn#code}s that belong to one journal. */
  final int[] links;

  /** The ISSNs by the {@link Titles#key} of each title and abbreviation. */
  final Map<String, List<Issn>> names;

  private TitleTable(int[] links, Map<String, List<Issn>> names) {
    this.links = links;
    this.names = names;
  }

  /** Reads the file, which may be packed, or throws a {@link ConfigException}. */
  public static TitleTable read(Path file) {
    Handler handler = new Handler();
    try {
      TableFileReader.read(file, null, handler);
    } catch (TableException e) {
      throw new ConfigException(file.toString(), e.line(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new ConfigException(
          file.toString(),
          0,
          "cannot be read ("
              + e.getClass().getSimpleName()
              + "); check that it is there and readable");
    }
    handler.endRecord();
    if (handler.journals == 0) {
      throw new ConfigException(
          file.toString(),
          0,
          "is neither NLM's J_Medline nor the ISSN-to-ISSN-L table; fetch it again, or if it lists holdings, move it to holdings/");
    }
    return new TitleTable(handler.links.build().toArray(), handler.names);
  }

  private static final class Handler implements TableHandler {
    final IntStream.Builder links = IntStream.builder();
    final Map<String, List<Issn>> names = new HashMap<>();
    int journals;
    private boolean medline;

    // These two hold the J_Medline record that is being read.
    private final Set<String> keys = new HashSet<>();
    private final List<Issn> issns = new ArrayList<>();

    /** The ISSN Centre's archive also has the table the other way round, which is passed over. */
    @Override
    public boolean isHeader(List<String> cells) {
      return startsRecord(cells)
          || (cells.size() >= 2
              && cells.get(0).strip().equalsIgnoreCase("ISSN")
              && cells.get(1).strip().equalsIgnoreCase("ISSN-L"));
    }

    private static boolean startsRecord(List<String> cells) {
      return !cells.isEmpty() && cells.get(0).startsWith("JrId:");
    }

    @Override
    public void header(String part, int line, List<String> cells) {
      endRecord();
      medline = startsRecord(cells);
    }

    @Override
    public void row(int line, List<String> cells, boolean unterminated) {
      if (medline) {
        field(String.join(" ", cells));
      } else if (cells.size() >= 2) {
        Issn issn = Issn.parse(cells.get(0).strip());
        Issn linking = Issn.parse(cells.get(1).strip());
        if (issn == null || linking == null) return;
        journals++;
        if (!issn.equals(linking)) links.add(issn.code()).add(linking.code());
      }
    }

    private void field(String line) {
      String value = Text.clean(line.substring(line.indexOf(':') + 1));
      switch (Text.before(line, ':')) {
        case "JrId" -> endRecord();
        case "JournalTitle", "MedAbbr", "IsoAbbr" -> keys.add(Titles.key(value));
        case "ISSN (Print)", "ISSN (Online)" -> issns.addAll(StandardNumbers.in(value).issns());
        default -> {}
      }
    }

    void endRecord() {
      keys.remove("");
      if (!keys.isEmpty()) journals++;
      List<Issn> all = List.copyOf(issns);
      for (int i = 1; i < all.size(); i++) links.add(all.get(0).code()).add(all.get(i).code());
      for (String key : all.isEmpty() ? Set.<String>of() : keys) {
        names.merge(
            key,
            all,
            (known, more) -> Stream.concat(known.stream(), more.stream()).limit(20).toList());
      }
      keys.clear();
      issns.clear();
    }

    @Override
    public void warning(int line, String message) {
      // The only warnings are about the encoding, and keys ignore accents anyway.
    }
  }
}
