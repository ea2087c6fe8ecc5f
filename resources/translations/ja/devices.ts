<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>devices</name>
    <message>
      <source>"{item}" is not a range within pages 1 to {last}.</source>
      <translation>「{item}」は 1～{last} ページの範囲にありません。</translation>
    </message>
    <message>
      <source>Give the profile a name of its own, not empty and not a driver's.</source>
      <translation>設定には名前を付けてください。ドライバーと同じ名前は使えません。</translation>
    </message>
    <message>
      <source>No</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <source>No page was sent whole.</source>
      <translation>完全に送れたページはありません。</translation>
    </message>
    <message>
      <source>Page {page} has {lines} lines, but the embosser takes {most}. Change the page format or the embosser's settings. Nothing was sent.</source>
      <translation>{page} ページは {lines} 行ありますが、点字プリンターは {most} 行までです。書式かプリンターの設定を変えてください。何も送っていません。</translation>
    </message>
    <message>
      <source>Page {page}, line {line} has {cells} cells, but the embosser takes {most}. Change the page format or the embosser's settings. Nothing was sent.</source>
      <translation>{page} ページ {line} 行目は {cells} マスありますが、点字プリンターは {most} マスまでです。書式かプリンターの設定を変えてください。何も送っていません。</translation>
    </message>
    <message>
      <source>Page {page}, line {line}, cell {cell} is not six-dot braille. Nothing was sent.</source>
      <translation>{page} ページ {line} 行目の {cell} マス目は 6 点の点字ではありません。何も送っていません。</translation>
    </message>
    <message>
      <source>Sent {page} ({done} of {total})</source>
      <translation>{page}を送りました（{done}/{total}）</translation>
    </message>
    <message>
      <source>Sheets of paper: {sheets} (pages {pages}; copies: {copies}; {sides})</source>
      <translation>用紙 {sheets} 枚（{pages} ページ、{copies} 部、{sides}）</translation>
    </message>
    <message>
      <source>The connection to {port} was lost ({cause}). Check the cable and the power.</source>
      <translation>{port} との接続が切れました（{cause}）。ケーブルと電源を確かめてください。</translation>
    </message>
    <message>
      <source>The fronts have been sent. When the embosser stops, turn the paper over and load it again from its first sheet.</source>
      <translation>表面を送りました。点字プリンターが止まったら、用紙を裏返して 1 枚目からセットし直してください。</translation>
    </message>
    <message>
      <source>The last one sent whole was {page}.</source>
      <translation>完全に送れた最後のページは {page}です。</translation>
    </message>
    <message>
      <source>The number of copies must be from 1 to {most}.</source>
      <translation>部数は 1～{most} にしてください。</translation>
    </message>
    <message>
      <source>The record of finished and embossed pages</source>
      <translation>完成ページと印刷済みページの記録</translation>
    </message>
    <message>
      <source>There is no embosser "{name}". Choose from: {names}</source>
      <translation>「{name}」という点字プリンターはありません。次から選んでください: {names}</translation>
    </message>
    <message>
      <source>There is no profile "{name}".</source>
      <translation>「{name}」という設定はありません。</translation>
    </message>
    <message>
      <source>There is nothing to emboss on these pages.</source>
      <translation>印刷するページがありません。</translation>
    </message>
    <message>
      <source>This job has no {page}.</source>
      <translation>この印刷に {page}は含まれていません。</translation>
    </message>
    <message>
      <source>Waiting: the embosser is taking nothing. It may be busy, off line or out of paper.</source>
      <translation>待っています。点字プリンターがデータを受け取りません。印刷中か、オフラインか、用紙切れかもしれません。</translation>
    </message>
    <message>
      <source>Write the pages like 1-4, 7, 10-</source>
      <translation>ページは 1-4, 7, 10- のように書いてください。</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <source>double-sided</source>
      <translation>両面</translation>
    </message>
    <message>
      <source>double-sided, turned over by hand</source>
      <translation>手で裏返して両面</translation>
    </message>
    <message>
      <source>hexadecimal bytes, such as 1B 40</source>
      <translation>16 進数のバイト（例: 1B 40）</translation>
    </message>
    <message>
      <source>page {page}</source>
      <translation>{page} ページ</translation>
    </message>
    <message>
      <source>single-sided</source>
      <translation>片面</translation>
    </message>
    <message>
      <source>{label} ({key}) cannot be "{value}". It takes: {expected}</source>
      <translation>{label}（{key}）に「{value}」は使えません。使える値: {expected}</translation>
    </message>
    <message>
      <source>{page} (numbered {number})</source>
      <translation>{page}（ページ番号 {number}）</translation>
    </message>
    <message>
      <source>{page} of copy {copy}</source>
      <translation>{copy} 部目の {page}</translation>
    </message>
  </context>
</TS>
