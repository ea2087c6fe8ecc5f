<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>formats.pdf</name>
    <message>
      <source>Pages that are only a picture or a scan: {count}</source>
      <translation>画像だけで文字情報のないページが {count} ページあります</translation>
    </message>
    <message>
      <source>The fonts of {name} do not say which characters they draw; run OCR on it</source>
      <translation>{name} のフォントには文字の情報がなく、文章を取り出せません。OCR（文字認識）にかけてください</translation>
    </message>
    <message>
      <source>Unreadable characters: {count}. They are shown as 〓</source>
      <translation>読み取れない文字が {count} 字あり、〓にしました</translation>
    </message>
  </context>
</TS>
