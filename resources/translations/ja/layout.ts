<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>layout</name>
    <message>
      <source>Add a colophon</source>
      <translation>奥付を付ける</translation>
    </message>
    <message>
      <source>Add a table of contents</source>
      <translation>目次を付ける</translation>
    </message>
    <message>
      <source>Add a title page</source>
      <translation>標題紙を付ける</translation>
    </message>
    <message>
      <source>Break before a bracket or an auxiliary to avoid a large gap</source>
      <translation>行末が大きくあくときは、カッコや助動詞の前で行移しする</translation>
    </message>
    <message>
      <source>Cells per line</source>
      <translation>1行のマス数</translation>
    </message>
    <message>
      <source>Colophon</source>
      <translation>奥付</translation>
    </message>
    <message>
      <source>Divide English words at the line end</source>
      <translation>英単語を行末で分ける</translation>
    </message>
    <message>
      <source>Double-sided</source>
      <translation>両面印刷</translation>
    </message>
    <message>
      <source>First page number</source>
      <translation>最初のページ番号</translation>
    </message>
    <message>
      <source>Keep line 1 as the page line</source>
      <translation>1行目をページ行にする</translation>
    </message>
    <message>
      <source>Line {line} of the template “{template}” has the unknown name {name}</source>
      <translation>ひな形「{template}」の {line} 行目にある {name} は使えない名前です</translation>
    </message>
    <message>
      <source>Lines per page, with the page line</source>
      <translation>1ページの行数（ページ行を含む）</translation>
    </message>
    <message>
      <source>Most pages in a volume</source>
      <translation>1巻のページ数の上限</translation>
    </message>
    <message>
      <source>Number the pages</source>
      <translation>ページ番号を付ける</translation>
    </message>
    <message>
      <source>Show print page numbers on the page line</source>
      <translation>ページ行に原本のページを入れる</translation>
    </message>
    <message>
      <source>Split into volumes</source>
      <translation>巻に分ける</translation>
    </message>
    <message>
      <source>Start headings in cells 9, 7 and 5, even if the book has fewer levels</source>
      <translation>見出しの段階が少なくても、9・7・5マス目から書く</translation>
    </message>
    <message>
      <source>Table of contents</source>
      <translation>目次</translation>
    </message>
    <message>
      <source>The record of the braille file in this project</source>
      <translation>このプロジェクトにある点字ファイルの記録</translation>
    </message>
    <message>
      <source>The template “{template}” is empty</source>
      <translation>ひな形「{template}」が空です</translation>
    </message>
    <message>
      <source>Title page</source>
      <translation>標題紙</translation>
    </message>
  </context>
</TS>
