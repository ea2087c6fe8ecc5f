<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>formats.word</name>
    <message>
      <source>An embedded file was not read; save the document again in Word</source>
      <translation>埋め込まれたファイルは読み込んでいません。Wordで文書を保存し直してください</translation>
    </message>
    <message>
      <source>The table of contents was left out: the braille one is made from the headings</source>
      <translation>墨字の目次は省きました。点字の目次は見出しから作ります</translation>
    </message>
  </context>
</TS>
