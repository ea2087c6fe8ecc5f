<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>braille</name>
    <message>
      <source>Contracted English needs liblouis, which was not found. Install it (on Debian and Ubuntu: liblouis20 and liblouis-data), or set {variable} to its library file.</source>
      <translation>英語の縮約には liblouis が必要ですが、見つかりません。インストールする（Debian・Ubuntu では liblouis20 と liblouis-data）か、環境変数 {variable} にライブラリーのファイルを指定してください。</translation>
    </message>
    <message>
      <source>liblouis cannot find its table {table}. Install liblouis-data, or set LOUIS_TABLEPATH to the folder of its tables.</source>
      <translation>liblouis の点訳テーブル {table} が見つかりません。liblouis-data をインストールするか、環境変数 LOUIS_TABLEPATH にテーブルのフォルダーを指定してください。</translation>
    </message>
    <message>
      <source>liblouis could not contract “{text}”</source>
      <translation>liblouis で「{text}」を縮約できませんでした</translation>
    </message>
  </context>
</TS>
