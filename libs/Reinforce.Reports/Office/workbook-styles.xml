<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <numFmts count="1"><numFmt numFmtId="164" formatCode="[&lt;1.006]&quot;&gt; 1&quot;;0.00"/></numFmts>
  <fonts count="5">
    <font><sz val="10"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><color rgb="FF0B6B3A"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><color rgb="FFB3261E"/><name val="Arial"/></font>
    <font><b/><sz val="10"/><color rgb="FF8A5300"/><name val="Arial"/></font>
  </fonts>
  <fills count="3">
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFEEF2F7"/></patternFill></fill>
  </fills>
  <borders count="1"><border/></borders>
  <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
  <!-- In the order of Workbook.Format. The quote prefix keeps a text as text when its cell is edited. -->
  <cellXfs count="8">
    <xf numFmtId="0" fontId="0" xfId="0" applyAlignment="1"><alignment vertical="top"/></xf>
    <xf fontId="1" fillId="2" xfId="0" quotePrefix="1" applyFont="1" applyFill="1" applyAlignment="1">
      <alignment vertical="top" wrapText="1"/>
    </xf>
    <xf fontId="0" xfId="0" quotePrefix="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
    <xf fontId="2" xfId="0" quotePrefix="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
    <xf fontId="3" xfId="0" quotePrefix="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
    <xf fontId="4" xfId="0" quotePrefix="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
    <xf numFmtId="4" fontId="0" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>
    <xf numFmtId="164" fontId="3" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">
      <alignment vertical="top"/>
    </xf>
  </cellXfs>
  <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>
