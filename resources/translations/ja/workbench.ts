<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>workbench</name>
    <message>
      <source>A misplaced space</source>
      <translation>マスあけの位置</translation>
    </message>
    <message>
      <source>A space missing</source>
      <translation>マスあけの不足</translation>
    </message>
    <message>
      <source>A space too many</source>
      <translation>余分なマスあけ</translation>
    </message>
    <message>
      <source>Cannot read {path}: {cause}</source>
      <translation>{path} を読めません：{cause}</translation>
    </message>
    <message>
      <source>Doubt</source>
      <translation>要確認</translation>
    </message>
    <message>
      <source>Layout</source>
      <translation>レイアウト</translation>
    </message>
    <message>
      <source>No braille for “{text}” ({count} in all, first in paragraph {paragraph})</source>
      <translation>「{text}」は点訳できません（{count} か所、最初は {paragraph} 段落目）</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>校正メモ</translation>
    </message>
    <message>
      <source>Print</source>
      <translation>原文の誤り</translation>
    </message>
    <message>
      <source>Qt needs system libraries that are missing. On Debian or Ubuntu: sudo apt install {debian} (on Fedora: sudo dnf install {fedora})</source>
      <translation>Qt に必要なライブラリーがありません。Debian や Ubuntu では sudo apt install {debian} を実行してください（Fedora では sudo dnf install {fedora}）</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>読み</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>マスあけ</translation>
    </message>
    <message>
      <source>Symbol</source>
      <translation>記号</translation>
    </message>
    <message>
      <source>The book has no title for its title page and colophon</source>
      <translation>標題紙と奥付に入れる書名がありません</translation>
    </message>
    <message>
      <source>The note says “{right}”, but the text it quotes is not here. Fix it by hand.</source>
      <translation>メモには「{right}」とありますが、直す前の表記がここに見つかりません。手で直してください。</translation>
    </message>
    <message>
      <source>The print was corrected. {evidence}</source>
      <translation>原文を訂正。{evidence}</translation>
    </message>
    <message>
      <source>There is no screen to open the editor on. See tenji --help for the commands.</source>
      <translation>エディターを開く画面がありません。コマンドは tenji --help で確認できます。</translation>
    </message>
    <message>
      <source>Total in {size:,} characters</source>
      <translation>合計（{size:,} 字中）</translation>
    </message>
    <message>
      <source>it is a duplicate of {title}</source>
      <translation>{title} と同じ内容です</translation>
    </message>
    <message>
      <source>p. {page}, line {line}</source>
      <translation>{page} ページ {line} 行</translation>
    </message>
    <message>
      <source>vol. {volume}, {where}</source>
      <translation>第 {volume} 巻 {where}</translation>
    </message>
    <message>
      <source>{first} and {second} would both be written to {path}</source>
      <translation>{first} と {second} の出力先がどちらも {path} になります</translation>
    </message>
    <message>
      <source>{name} has no row with the titles Page, Line, Wrong and Right</source>
      <translation>{name} に「ページ」「行」「誤」「正」の見出しの行がありません</translation>
    </message>
    <message>
      <source>{name}, row {row}: the line and the volume must be numbers</source>
      <translation>{name} の {row} 行目：「行」と「巻」は数字で書いてください</translation>
    </message>
    <message>
      <source>{name}: {count} ({rate:.1f} per 10,000 characters)</source>
      <translation>{name}：{count} 件（1 万字あたり {rate:.1f}）</translation>
    </message>
    <message>
      <source>{page} of volume {volume}</source>
      <translation>第{volume}巻 {page}</translation>
    </message>
    <message>
      <source>{path} holds corrections that would be lost; give another name</source>
      <translation>{path} には修正が保存されていて、上書きすると失われます。別の名前を指定してください</translation>
    </message>
    <message>
      <source>{path} is an input, and would be overwritten</source>
      <translation>{path} は入力ファイルなので、上書きできません</translation>
    </message>
    <message>
      <source>{path} is left from an earlier export and is no part of this book</source>
      <translation>{path} は以前に書き出したファイルで、この本には含まれません</translation>
    </message>
    <message>
      <source>{path} is print text. Translate it first.</source>
      <translation>{path} は墨字です。先に点訳してください。</translation>
    </message>
    <message>
      <source>{path} is set aside: {reason}</source>
      <translation>{path} は追加しませんでした: {reason}</translation>
    </message>
    <message>
      <source>{path} was not translated: a worker process ended</source>
      <translation>処理中のプロセスが終了したため、{path} は点訳されませんでした</translation>
    </message>
    <message>
      <source>{remark} (This book has no {place}.)</source>
      <translation>{remark}（この本に {place} はありません）</translation>
    </message>
    <message>
      <source>“{word}” is longer than a line and was cut (page {page}, line {line})</source>
      <translation>「{word}」は1行に収まらないため、途中で行移ししました（{page} ページ {line} 行目）</translation>
    </message>
  </context>
</TS>
