<!-- The styles of a Word report; WordFile puts the defaults before them. -->
<w:style w:type="paragraph" w:styleId="Normal" w:default="1">
  <w:name w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="40" w:after="60"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Title">
  <w:name w:val="Title"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="0" w:after="80"/>
  </w:pPr>
  <w:rPr><w:b/><w:color w:val="17365D"/><w:sz w:val="38"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Subtitle">
  <w:name w:val="Subtitle"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="0" w:after="20"/>
  </w:pPr>
  <w:rPr><w:color w:val="555555"/><w:sz w:val="21"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Heading1">
  <w:name w:val="heading 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:keepNext/><w:spacing w:before="280" w:after="100"/><w:outlineLvl w:val="0"/>
  </w:pPr>
  <w:rPr><w:b/><w:color w:val="17365D"/><w:sz w:val="29"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Heading2">
  <w:name w:val="heading 2"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:keepNext/><w:pBdr><w:bottom w:val="single" w:sz="4" w:space="1" w:color="17365D"/></w:pBdr>
    <w:spacing w:before="320" w:after="100"/><w:outlineLvl w:val="1"/>
  </w:pPr>
  <w:rPr><w:b/><w:color w:val="17365D"/><w:sz w:val="24"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Heading3">
  <w:name w:val="heading 3"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:keepNext/><w:spacing w:before="220" w:after="40"/><w:outlineLvl w:val="2"/>
  </w:pPr>
  <w:rPr><w:b/><w:color w:val="17365D"/><w:sz w:val="21"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="TOCHeading">
  <w:name w:val="TOC Heading"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:keepNext/><w:pageBreakBefore/><w:spacing w:before="0" w:after="100"/>
  </w:pPr>
  <w:rPr><w:b/><w:color w:val="17365D"/><w:sz w:val="29"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="TOC1">
  <w:name w:val="toc 1"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9920"/></w:tabs><w:spacing w:before="80" w:after="0"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="TOC2">
  <w:name w:val="toc 2"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9920"/></w:tabs>
    <w:spacing w:before="0" w:after="0"/><w:ind w:left="300"/>
  </w:pPr>
  <w:rPr><w:sz w:val="18"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Finding">
  <w:name w:val="Finding"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:keepNext/><w:keepLines/>
    <w:pBdr>
      <w:top w:val="single" w:sz="4" w:space="4" w:color="EEF2F7"/>
      <w:left w:val="single" w:sz="4" w:space="4" w:color="EEF2F7"/>
      <w:bottom w:val="single" w:sz="4" w:space="4" w:color="EEF2F7"/>
      <w:right w:val="single" w:sz="4" w:space="4" w:color="EEF2F7"/>
    </w:pBdr>
    <w:shd w:val="clear" w:color="auto" w:fill="EEF2F7"/><w:spacing w:before="100" w:after="100"/>
    <w:ind w:left="100" w:right="100"/>
  </w:pPr>
  <w:rPr><w:sz w:val="22"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Label">
  <w:name w:val="Label"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:keepNext/><w:spacing w:before="160" w:after="40"/>
  </w:pPr>
  <w:rPr><w:b/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Item">
  <w:name w:val="List Bullet"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:numPr><w:numId w:val="1"/></w:numPr><w:spacing w:before="20" w:after="20"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Small">
  <w:name w:val="Small"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:rPr><w:color w:val="555555"/><w:sz w:val="16"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Note">
  <w:name w:val="Note"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:pBdr><w:left w:val="single" w:sz="18" w:space="4" w:color="9FB3CC"/></w:pBdr>
    <w:ind w:left="130"/>
  </w:pPr>
  <w:rPr><w:sz w:val="17"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Caution">
  <w:name w:val="Caution"/><w:basedOn w:val="Note"/><w:qFormat/>
  <w:pPr>
    <w:pBdr><w:left w:val="single" w:sz="18" w:space="4" w:color="C77700"/></w:pBdr>
    <w:shd w:val="clear" w:color="auto" w:fill="FDF6E7"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Cell">
  <w:name w:val="Table Text"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="20" w:after="20"/>
  </w:pPr>
  <w:rPr><w:sz w:val="17"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Number">
  <w:name w:val="Table Number"/><w:basedOn w:val="Cell"/><w:qFormat/>
  <w:pPr>
    <w:jc w:val="right"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Source">
  <w:name w:val="Source"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="10" w:after="10"/><w:jc w:val="right"/>
  </w:pPr>
  <w:rPr><w:color w:val="555555"/><w:sz w:val="14"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Equation">
  <w:name w:val="Equation"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="30" w:after="30"/>
  </w:pPr>
  <w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:cs="Cambria"/><w:sz w:val="21"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Continued">
  <w:name w:val="Equation Continued"/><w:basedOn w:val="Equation"/><w:qFormat/>
  <w:pPr>
    <w:ind w:left="200"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Lettering">
  <w:name w:val="Lettering"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="0" w:after="0"/>
  </w:pPr>
  <w:rPr><w:sz w:val="16"/></w:rPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Gap">
  <w:name w:val="Gap"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:spacing w:before="0" w:after="0" w:line="80" w:lineRule="exact"/>
  </w:pPr>
</w:style>
<w:style w:type="paragraph" w:styleId="Footer">
  <w:name w:val="footer"/><w:basedOn w:val="Normal"/><w:qFormat/>
  <w:pPr>
    <w:tabs><w:tab w:val="right" w:leader="none" w:pos="9920"/></w:tabs>
  </w:pPr>
  <w:rPr><w:color w:val="555555"/><w:sz w:val="16"/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Strong">
  <w:name w:val="Strong"/><w:rPr><w:b/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Faint">
  <w:name w:val="Faint"/><w:rPr><w:color w:val="555555"/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Pass">
  <w:name w:val="Pass"/><w:rPr><w:b/><w:color w:val="0B6B3A"/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Fail">
  <w:name w:val="Fail"/><w:rPr><w:b/><w:color w:val="B3261E"/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Open">
  <w:name w:val="Open"/><w:rPr><w:b/><w:color w:val="8A5300"/></w:rPr>
</w:style>
<w:style w:type="character" w:styleId="Hyperlink">
  <w:name w:val="Hyperlink"/><w:rPr><w:color w:val="1F5A96"/></w:rPr>
</w:style>
<w:style w:type="table" w:styleId="Grid">
  <w:name w:val="Report Table"/>
  <w:tblPr>
    <w:tblBorders>
      <w:top w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"/>
      <w:left w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"/>
      <w:bottom w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"/>
      <w:right w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"/>
      <w:insideH w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"/>
      <w:insideV w:val="single" w:sz="4" w:space="0" w:color="C5CBD3"/>
    </w:tblBorders>
    <w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>
<w:style w:type="table" w:styleId="Working">
  <w:name w:val="Calculation"/>
  <w:tblPr><w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>
</w:style>
