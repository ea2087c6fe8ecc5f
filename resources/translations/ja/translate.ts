<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>translate</name>
    <message>
      <source>Contract English (UEB grade 2)</source>
      <translation>英語を縮約する（UEB 第2級）</translation>
    </message>
    <message>
      <source>Keep numbers of five or more digits as printed, as in accounts</source>
      <translation>5桁以上の数を墨字どおり続けて書く（会計報告など）</translation>
    </message>
    <message>
      <source>Keep the 中点 inside foreign names</source>
      <translation>外国人名の中の中点を残す</translation>
    </message>
    <message>
      <source>Leave a blank after a prefix said with a pause (かく かてい)</source>
      <translation>発音上の切れ目がある接頭語の後を区切る（かく かてい）</translation>
    </message>
    <message>
      <source>Leave a blank between an amount and a short word (5ねん まえ)</source>
      <translation>数量と後ろの短い語の間を区切る（5ねん まえ）</translation>
    </message>
    <message>
      <source>Let a two-mora loanword stand alone in a long compound (がす そくていき)</source>
      <translation>長い複合語の中の2拍の外来語を区切る（がす そくていき）</translation>
    </message>
    <message>
      <source>Write round thousands as 7せん, not 7000</source>
      <translation>千で終わる数を 7000 ではなく 7せん と書く</translation>
    </message>
  </context>
</TS>
