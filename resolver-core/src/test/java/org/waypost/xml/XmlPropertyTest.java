package org.waypost.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class XmlPropertyTest {
  @Property(tries = 1500, seed = "5")
  void anyDocumentIsReadOrRefusedInWords(@ForAll("debris") String document) {
    try {
      assertThat(XmlParser.parse(document.getBytes(UTF_8), null).text()).doesNotContain("expanded");
    } catch (XmlException e) {
      assertThat(e.getMessage()).startsWith("it ");
    }
  }

  @Provide
  Arbitrary<String> debris() {
    return Arbitraries.of(
            "<a>",
            "</a>",
            "<a/>",
            "<x:a b='1'>",
            "<?xml version='1.0'?>",
            "<!DOCTYPE a [",
            "<!ENTITY e 'expanded'>",
            "]>",
            "&e;",
            "&#0;",
            "<![CDATA[",
            "]]>",
            "\u0001",
            "é",
            "<!--")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }
}
