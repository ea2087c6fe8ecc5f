<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>document</name>
    <message>
      <source>That text does not seem to be the print of this braille</source>
      <translation>このテキストは、この点字の原文ではないようです</translation>
    </message>
    <message>
      <source>{name} is empty</source>
      <translation>{name} は空です</translation>
    </message>
  </context>
</TS>
