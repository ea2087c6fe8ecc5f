<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>translate.analysis</name>
    <message>
      <source>Cannot open the built-in dictionary in {path}. Install the program again.</source>
      <translation>{path} の内蔵辞書を開けません。プログラムをインストールし直してください。</translation>
    </message>
  </context>
</TS>
