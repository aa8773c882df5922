package org.dunlin.lab.report;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A report read as XML, which its plots must be if they are to open once saved. */
record ParsedPage(Document document) {
  static ParsedPage of(String html) throws Exception {
    InputSource source = new InputSource(new StringReader(html.substring(html.indexOf("<html"))));
    return new ParsedPage(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
  }

  List<String> texts(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  String text(String path) throws Exception {
    return String.join(" ", texts(path));
  }

  /** The pixels of the paths that match, each as x and y. */
  List<double[]> pixels(String path) throws Exception {
    return Arrays.stream(text(path + "/@d").replace("h.01", "").split("[Mz ]+"))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> Arrays.stream(pair.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
