package org.waypost.policy;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressSeqRange;
import inet.ipaddr.IPAddressString;
import java.util.List;
import java.util.function.Predicate;
import org.waypost.text.Text;
import org.waypost.yaml.YamlNode;

/** IP addresses, written as 192.0.2.7, 192.0.2.0/24, 192.0.2.* or 192.0.2.1-192.0.2.99. */
public final class AddressRanges {
  public static final AddressRanges NONE = new AddressRanges(List.of());

  private record Range(Predicate<IPAddress> members, IPAddressSeqRange span) {}

  private final List<Range> ranges;

  private AddressRanges(List<Range> ranges) {
    this.ranges = ranges;
  }

  public static AddressRanges read(YamlNode list) {
    return new AddressRanges(list.list(AddressRanges::range));
  }

  private static Range range(YamlNode node) {
    String text = node.text().replace(" ", "");
    // The library would also take 192.0.2, and read it as 192.0.0.2.
    IPAddress block = isWhole(text) ? new IPAddressString(text).getAddress() : null;
    if (block != null) {
      return new Range(
          block.toPrefixBlock()::contains,
          block.toPrefixBlock().getLower().spanWithRange(block.toPrefixBlock().getUpper()));
    }
    String[] ends = text.split("-", -1);
    IPAddress first =
        ends.length == 2 && isWhole(ends[0]) && isWhole(ends[1])
            ? new IPAddressString(ends[0]).getAddress()
            : null;
    IPAddress last = first == null ? null : new IPAddressString(ends[1]).getAddress();
    if (first == null || last == null || first.getIPVersion() != last.getIPVersion()) {
      throw node.wrong("an IP address or a range such as 192.0.2.0/24");
    }
    IPAddressSeqRange span = first.spanWithRange(last);
    return new Range(span::contains, span);
  }

  private static boolean isWhole(String text) {
    return text.contains(":")
        || text.endsWith(".*")
        || text.chars().filter(c -> c == '.').count() >= 3;
  }

  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  public static boolean isAddress(String text) {
    IPAddress parsed = new IPAddressString(text).getAddress();
    return isWhole(text) && parsed != null && !parsed.isMultiple();
  }

  /** Whether the address is in a range. Anything that is not an address is in none. */
  public boolean contains(String address) {
    if (ranges.isEmpty() || !isWhole(address)) return false;
    IPAddress parsed = new IPAddressString(Text.before(address, '%')).getAddress();
    if (parsed == null || parsed.isMultiple()) return false;
    IPAddress plain = parsed.isIPv4Convertible() ? parsed.toIPv4() : parsed;
    return ranges.stream().anyMatch(range -> range.members().test(plain));
  }

  /** Each range as its first and last address, with a hyphen between. */
  public List<String> spans() {
    return ranges.stream()
        .map(range -> range.span().getLower() + "-" + range.span().getUpper())
        .toList();
  }
}
