<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.review</name>
    <message>
      <source>&amp;Accept the finding</source>
      <translation>指摘を受け入れる(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Compare with another file…</source>
      <translation>別のファイルと比べる(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Dismiss the finding</source>
      <translation>指摘を見送る(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Export the correction sheet…</source>
      <translation>校正表を書き出す(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;List of findings</source>
      <translation>指摘の一覧(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Next finding</source>
      <translation>次の指摘へ(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Previous finding</source>
      <translation>前の指摘へ(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Read aloud, or stop</source>
      <translation>読み上げる／止める(&amp;R)</translation>
    </message>
    <message>
      <source>-corrections</source>
      <translation>-校正表</translation>
    </message>
    <message>
      <source>Accept a finding</source>
      <translation>指摘の受け入れ</translation>
    </message>
    <message>
      <source>Accept all un&amp;warned spaces</source>
      <translation>警告のないマスあけをすべて受け入れる(&amp;W)</translation>
    </message>
    <message>
      <source>Accept all unwarned spaces</source>
      <translation>警告のないマスあけをすべて受け入れる</translation>
    </message>
    <message>
      <source>Accepting suggestions…</source>
      <translation>修正案を反映しています…</translation>
    </message>
    <message>
      <source>Being checked: {name}</source>
      <translation>調べる側：{name}</translation>
    </message>
    <message>
      <source>Checking the book…</source>
      <translation>本全体を調べています…</translation>
    </message>
    <message>
      <source>Choices</source>
      <translation>候補</translation>
    </message>
    <message>
      <source>Choose the transcription, or the print, to check this book against</source>
      <translation>この本と比べる点訳か原文を選んでください</translation>
    </message>
    <message>
      <source>Compare two transcriptions</source>
      <translation>2 つの点訳を比べる</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>比べています…</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>件数</translation>
    </message>
    <message>
      <source>Delete the note</source>
      <translation>このメモを削除</translation>
    </message>
    <message>
      <source>Differences</source>
      <translation>違い</translation>
    </message>
    <message>
      <source>Dismiss a finding</source>
      <translation>指摘の見送り</translation>
    </message>
    <message>
      <source>Enter or a number: choose</source>
      <translation>Enter か数字：選ぶ</translation>
    </message>
    <message>
      <source>Esc: close</source>
      <translation>Esc：閉じる</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>用例</translation>
    </message>
    <message>
      <source>Export a correction sheet for the right side…</source>
      <translation>右側の校正表を書き出す…</translation>
    </message>
    <message>
      <source>Export the correction sheet</source>
      <translation>校正表を書き出す</translation>
    </message>
    <message>
      <source>Finding</source>
      <translation>指摘</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>指摘の一覧</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>今の表記</translation>
    </message>
    <message>
      <source>Go ahead</source>
      <translation>このまま続ける</translation>
    </message>
    <message>
      <source>Kana or kanji</source>
      <translation>かなでも漢字でも</translation>
    </message>
    <message>
      <source>Keep a word everywhere</source>
      <translation>同じ語の一括確認</translation>
    </message>
    <message>
      <source>Kept {word} as it is (places: {count})</source>
      <translation>「{word}」{count} か所をこのままにしました</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>種類</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>左側</translation>
    </message>
    <message>
      <source>Load a correction &amp;sheet…</source>
      <translation>校正表を読み込む(&amp;S)…</translation>
    </message>
    <message>
      <source>Load a correction sheet</source>
      <translation>校正表を読み込む</translation>
    </message>
    <message>
      <source>Look up &amp;usage</source>
      <translation>用例を調べる(&amp;U)</translation>
    </message>
    <message>
      <source>Mark as done, changing nothing</source>
      <translation>何も変えずに「済み」にする</translation>
    </message>
    <message>
      <source>Notes loaded: {count}. F8 steps through them.</source>
      <translation>校正メモを {count} 件読み込みました。F8 キーで順に進めます。</translation>
    </message>
    <message>
      <source>Nothing is left to look at</source>
      <translation>確認する所はもうありません</translation>
    </message>
    <message>
      <source>Phrase to look up</source>
      <translation>調べる語句</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>場所</translation>
    </message>
    <message>
      <source>Place (left)</source>
      <translation>場所（左）</translation>
    </message>
    <message>
      <source>Place (right)</source>
      <translation>場所（右）</translation>
    </message>
    <message>
      <source>Proofreader's n&amp;ote…</source>
      <translation>校正メモ(&amp;O)…</translation>
    </message>
    <message>
      <source>Proofreader's note</source>
      <translation>校正メモ</translation>
    </message>
    <message>
      <source>Read to the end</source>
      <translation>最後まで読み上げました</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>理由</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>備考</translation>
    </message>
    <message>
      <source>Review them first</source>
      <translation>先に確認する</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>正</translation>
    </message>
    <message>
      <source>Right side</source>
      <translation>右側</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>{name} を保存しました</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>割合</translation>
    </message>
    <message>
      <source>Shift+Enter: keep this word everywhere</source>
      <translation>Shift+Enter：同じ語をすべてこのままにする</translation>
    </message>
    <message>
      <source>Some findings have not been looked at.</source>
      <translation>まだ確認していない指摘があります。</translation>
    </message>
    <message>
      <source>Space: keep</source>
      <translation>スペース：このまま</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>分かち書き</translation>
    </message>
    <message>
      <source>Spacings</source>
      <translation>分かち書きの一覧</translation>
    </message>
    <message>
      <source>Speech failed: {cause}</source>
      <translation>読み上げられませんでした：{cause}</translation>
    </message>
    <message>
      <source>Suggested</source>
      <translation>修正案</translation>
    </message>
    <message>
      <source>Suggestions accepted: {count}. Warned ones are left to you.</source>
      <translation>修正案を {count} 件反映しました。警告のあるものは残してあります。</translation>
    </message>
    <message>
      <source>Swap the sides</source>
      <translation>左右を入れ替える</translation>
    </message>
    <message>
      <source>Taken as right: {name}</source>
      <translation>正しいとする側：{name}</translation>
    </message>
    <message>
      <source>That finding has changed or gone</source>
      <translation>その指摘は、変わったかなくなりました</translation>
    </message>
    <message>
      <source>The corpus does not have “{kana}”.</source>
      <translation>「{kana}」はコーパスにありません。</translation>
    </message>
    <message>
      <source>There are no notes yet. Ctrl+M adds one at the caret.</source>
      <translation>校正メモがまだありません。Ctrl+M でカーソルの位置にメモを付けられます。</translation>
    </message>
    <message>
      <source>There is no finding here. F8 goes to the next.</source>
      <translation>ここに指摘はありません。F8 キーで次の指摘へ進みます。</translation>
    </message>
    <message>
      <source>This computer has no Japanese voice. Add one in the system's speech settings (on Windows: Settings, Time &amp; language, Speech).</source>
      <translation>このパソコンには日本語の音声がありません。音声の設定で追加してください（Windows では「設定」の「時刻と言語」、「音声認識」）。</translation>
    </message>
    <message>
      <source>To check: {count} (F8)</source>
      <translation>未確認 {count} 件（F8）</translation>
    </message>
    <message>
      <source>Type another reading…</source>
      <translation>ほかの読みを入力する…</translation>
    </message>
    <message>
      <source>Usage</source>
      <translation>用例</translation>
    </message>
    <message>
      <source>Wrong</source>
      <translation>誤</translation>
    </message>
    <message>
      <source>{text}  (keep)</source>
      <translation>{text}　（このまま）</translation>
    </message>
    <message>
      <source>{text} (machine-made)</source>
      <translation>{text}（機械作成）</translation>
    </message>
    <message>
      <source>⚠ Careful: {warning}</source>
      <translation>⚠ 注意：{warning}</translation>
    </message>
  </context>
</TS>
