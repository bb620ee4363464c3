package org.waypost.registry.search;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.en.EnglishMinimalStemFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.waypost.citation.Titles;
import org.waypost.text.Text;

/**
 * Splits text into search terms. English words lose their plural ending, and Chinese, which has no
 * spaces, becomes overlapping pairs of characters.
 */
final class SearchAnalyzer extends Analyzer {
  /**
   * The analyzer for indexing. It keeps single characters too, since a reader may search for one.
   */
  static final SearchAnalyzer INDEXED = new SearchAnalyzer(true);

  static final SearchAnalyzer ASKED = new SearchAnalyzer(false);

  private static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]";
  private static final Pattern BORDER =
      Pattern.compile("(?<=%1$s)(?!%1$s|\\p{M}|ー)|(?<=[a-z0-9])(?=%1$s)".formatted(UNSPACED));

  private final boolean singles;

  private SearchAnalyzer(boolean singles) {
    this.singles = singles;
  }

  /** Words and runs of Chinese, without case or accents, and in simplified characters. */
  static List<String> runs(String text) {
    List<String> words = Titles.words(text);
    if (Text.isAscii(text)) return words;
    return words.stream()
        .map(word -> Normalizer.normalize(word, Normalizer.Form.NFC))
        .flatMap(BORDER::splitAsStream)
        .toList();
  }

  static String folded(String text) {
    return String.join(" ", runs(text));
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer source = new StandardTokenizer();
    int scripts =
        CJKBigramFilter.HAN
            | CJKBigramFilter.HIRAGANA
            | CJKBigramFilter.KATAKANA
            | CJKBigramFilter.HANGUL;
    TokenStream pairs = new CJKBigramFilter(source, scripts, singles);
    return new TokenStreamComponents(source, new EnglishMinimalStemFilter(pairs));
  }

  @Override
  public int getPositionIncrementGap(String field) {
    return 10;
  }
}
