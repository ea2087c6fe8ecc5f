<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.panes</name>
    <message>
      <source>Braille</source>
      <translation>点字</translation>
    </message>
    <message>
      <source>Divider between the panes</source>
      <translation>墨字と点字の境界線</translation>
    </message>
    <message>
      <source>Page break</source>
      <translation>改ページ</translation>
    </message>
    <message>
      <source>Page {page}</source>
      <translation>{page}ページ</translation>
    </message>
    <message>
      <source>Print text</source>
      <translation>墨字</translation>
    </message>
    <message>
      <source>Scroll {name} sideways</source>
      <translation>{name}の左右スクロール</translation>
    </message>
    <message>
      <source>Scroll {name} up and down</source>
      <translation>{name}の上下スクロール</translation>
    </message>
    <message>
      <source>This braille has no print text. To check it against the print, choose “Attach print text” in the Braille menu.</source>
      <translation>この点字には墨字がありません。
原文と照らし合わせるには、「点訳」メニューの
「墨字の原文を結び付ける」を選んでください。</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>点訳しています…</translation>
    </message>
    <message>
      <source>Type or paste print text here, and it is translated as you go.</source>
      <translation>ここに墨字を入力するか貼り付けると、その場で点訳されます。</translation>
    </message>
    <message>
      <source>Volume {volume}, page {page}</source>
      <translation>第{volume}巻 {page}ページ</translation>
    </message>
    <message>
      <source>p. {number}</source>
      <translation>原本{number}ページ</translation>
    </message>
  </context>
</TS>
