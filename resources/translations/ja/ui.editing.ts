<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.editing</name>
    <message>
      <source>&amp;Attach print text…</source>
      <translation>墨字の原文を結び付ける(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Body text</source>
      <translation>本文(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Bottom of a frame</source>
      <translation>枠線の終わり(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Centred</source>
      <translation>中央ぞろえ(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>コピー(&amp;C)</translation>
    </message>
    <message>
      <source>&amp;Dividing line</source>
      <translation>区切り線(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Find…</source>
      <translation>検索(&amp;F)…</translation>
    </message>
    <message>
      <source>&amp;Fit the line to the window</source>
      <translation>行を画面の幅に合わせる(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Front matter (numbered apart)</source>
      <translation>前付け（ページ番号は別）(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Go to page…</source>
      <translation>ページへ移動(&amp;G)…</translation>
    </message>
    <message>
      <source>&amp;Indent more</source>
      <translation>行頭を下げる(&amp;I)</translation>
    </message>
    <message>
      <source>&amp;List item</source>
      <translation>箇条書き(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Next way to show the braille</source>
      <translation>点字の表示を切り替える(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Next way to type</source>
      <translation>入力方式を切り替える(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;No indent</source>
      <translation>行頭のマスあけなし(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;One key at a time: press the dots in turn, then Space</source>
      <translation>1点ずつ入力する：点を順に押し、スペースキーで確定(&amp;O)</translation>
    </message>
    <message>
      <source>&amp;Other kinds</source>
      <translation>その他の種類(&amp;O)</translation>
    </message>
    <message>
      <source>&amp;Page break</source>
      <translation>改ページ(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Paste</source>
      <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
      <source>&amp;Quotation</source>
      <translation>引用(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Right-aligned</source>
      <translation>右寄せ(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Transcriber's note</source>
      <translation>点訳者注(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Translate the book again</source>
      <translation>全体を点訳し直す(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
      <source>&amp;Verse</source>
      <translation>詩・短歌・俳句(&amp;V)</translation>
    </message>
    <message>
      <source>&amp;Why is it spaced so?</source>
      <translation>マスあけの理由(&amp;W)</translation>
    </message>
    <message>
      <source>(the same)</source>
      <translation>（同じ）</translation>
    </message>
    <message>
      <source>A new page starts here. F6 again takes the break away.</source>
      <translation>ここで改ページします。もう一度 F6 を押すと取り消せます。</translation>
    </message>
    <message>
      <source>Add or remove a &amp;space</source>
      <translation>マスをあける・続ける(&amp;S)</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>Attach print text</source>
      <translation>墨字の原文を結び付ける</translation>
    </message>
    <message>
      <source>Becomes</source>
      <translation>変更後</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Cells only</source>
      <translation>点字のみ</translation>
    </message>
    <message>
      <source>Change reading</source>
      <translation>読みの変更</translation>
    </message>
    <message>
      <source>Change the ticked places ({count})</source>
      <translation>選んだ{count}か所を変更</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Commands for this word</source>
      <translation>この語の操作</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>切り取り</translation>
    </message>
    <message>
      <source>Dot {number}</source>
      <translation>{number}の点</translation>
    </message>
    <message>
      <source>Enter or a number: choose    Tab: type    Esc: close</source>
      <translation>Enter か数字：決定　　Tab：読みを入力　　Esc：閉じる</translation>
    </message>
    <message>
      <source>Extra indent in cells: {count}</source>
      <translation>行頭の下げ幅：{count}マス</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>検索</translation>
    </message>
    <message>
      <source>Find &amp;next</source>
      <translation>次を検索(&amp;N)</translation>
    </message>
    <message>
      <source>Find pre&amp;vious</source>
      <translation>前を検索(&amp;V)</translation>
    </message>
    <message>
      <source>First correct a reading, with F2 or by typing over it.</source>
      <translation>先に、F2 か直接の入力で読みを直してください。</translation>
    </message>
    <message>
      <source>Front matter</source>
      <translation>前付け</translation>
    </message>
    <message>
      <source>Give each dot a key of its own.</source>
      <translation>それぞれの点に別のキーを割り当ててください。</translation>
    </message>
    <message>
      <source>Go to a &amp;heading</source>
      <translation>見出しへ移動(&amp;H)</translation>
    </message>
    <message>
      <source>Go to page</source>
      <translation>ページへ移動</translation>
    </message>
    <message>
      <source>Go to the other &amp;pane</source>
      <translation>墨字と点字の間を移動(&amp;P)</translation>
    </message>
    <message>
      <source>Heading</source>
      <translation>見出し</translation>
    </message>
    <message>
      <source>Heading &amp;1 (large)</source>
      <translation>大見出し(&amp;1)</translation>
    </message>
    <message>
      <source>Heading &amp;2 (middle)</source>
      <translation>中見出し(&amp;2)</translation>
    </message>
    <message>
      <source>Heading &amp;3 (small)</source>
      <translation>小見出し(&amp;3)</translation>
    </message>
    <message>
      <source>Headings</source>
      <translation>見出し一覧</translation>
    </message>
    <message>
      <source>In the cells (type with six keys)</source>
      <translation>点字から（6点入力）</translation>
    </message>
    <message>
      <source>In the kana, ignoring spaces</source>
      <translation>かなから（マスあけは無視）</translation>
    </message>
    <message>
      <source>In the kana, with its spaces</source>
      <translation>かなから（マスあけも一致）</translation>
    </message>
    <message>
      <source>In the print text</source>
      <translation>墨字から</translation>
    </message>
    <message>
      <source>Indent</source>
      <translation>行頭の下げ幅</translation>
    </message>
    <message>
      <source>Indent l&amp;ess</source>
      <translation>行頭を戻す(&amp;E)</translation>
    </message>
    <message>
      <source>Insert a &amp;transcriber's note</source>
      <translation>点訳者注を挿入(&amp;T)</translation>
    </message>
    <message>
      <source>It was set by hand.</source>
      <translation>手で指定されていました。</translation>
    </message>
    <message>
      <source>Kana (IME)</source>
      <translation>かな（IME）</translation>
    </message>
    <message>
      <source>Kana only</source>
      <translation>かなのみ</translation>
    </message>
    <message>
      <source>Kana over cells</source>
      <translation>かなと点字</translation>
    </message>
    <message>
      <source>Keyboard test: press all six keys together</source>
      <translation>キーボードのテスト：6つのキーを同時に押してください</translation>
    </message>
    <message>
      <source>Kind of paragraph</source>
      <translation>段落の種類</translation>
    </message>
    <message>
      <source>List item, level &amp;2</source>
      <translation>箇条書き・2段目(&amp;2)</translation>
    </message>
    <message>
      <source>List item, level &amp;3</source>
      <translation>箇条書き・3段目(&amp;3)</translation>
    </message>
    <message>
      <source>Looking for {word}…</source>
      <translation>「{word}」を探しています…</translation>
    </message>
    <message>
      <source>Matching the braille with the print…</source>
      <translation>点字と墨字を照合しています…</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>次へ</translation>
    </message>
    <message>
      <source>No headings yet. Ctrl+1, Ctrl+2 or Ctrl+3 makes a paragraph one.</source>
      <translation>見出しはまだありません。Ctrl+1、Ctrl+2、Ctrl+3 で段落を見出しにできます。</translation>
    </message>
    <message>
      <source>No rule divides the inside of a word.</source>
      <translation>一つの語の中は続けて書きます。</translation>
    </message>
    <message>
      <source>No space seems to be missing.</source>
      <translation>足りないマスあけは見つかりませんでした。</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>見つかりません</translation>
    </message>
    <message>
      <source>Not ticked: places in a longer word, or with ruby or another fix.</source>
      <translation>長い語の一部や、ルビ・別の修正がある箇所には、チェックを付けていません。</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>現在</translation>
    </message>
    <message>
      <source>Only {count} of the six keys came through together. If you pressed them all, try other keys, or type one key at a time.</source>
      <translation>6つのうち、同時に届いたキーは{count}個でした。全部押したのであれば、別のキーに変えるか、1点ずつ入力してください。</translation>
    </message>
    <message>
      <source>Other &amp;readings…</source>
      <translation>ほかの読み(&amp;R)…</translation>
    </message>
    <message>
      <source>Other readings</source>
      <translation>ほかの読み</translation>
    </message>
    <message>
      <source>Other readings (F2)</source>
      <translation>ほかの読み (F2)</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>ページ</translation>
    </message>
    <message>
      <source>Page and line</source>
      <translation>ページと行</translation>
    </message>
    <message>
      <source>Page break</source>
      <translation>改ページ</translation>
    </message>
    <message>
      <source>Page, or page and line (such as 12 5):</source>
      <translation>ページ、またはページと行（例：12 5）：</translation>
    </message>
    <message>
      <source>Paragraphs changed: {count}. Your fixes are kept; Ctrl+Z undoes this.</source>
      <translation>{count}段落が変わりました。手で直した箇所はそのままです。Ctrl+Z で元に戻せます。</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>貼り付け</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>該当箇所</translation>
    </message>
    <message>
      <source>Places that now read {reading}: {count}</source>
      <translation>{count}か所を「{reading}」にしました。</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>前へ</translation>
    </message>
    <message>
      <source>Print page n&amp;umber…</source>
      <translation>原本ページ(&amp;U)…</translation>
    </message>
    <message>
      <source>Print page number</source>
      <translation>原本ページ</translation>
    </message>
    <message>
      <source>Print text</source>
      <translation>墨字</translation>
    </message>
    <message>
      <source>Print text can be attached to a braille file, or to braille typed by hand.</source>
      <translation>墨字の原文を結び付けられるのは、点字ファイルか、手で入力した点字です。</translation>
    </message>
    <message>
      <source>Put the caret between two letters first.</source>
      <translation>先に、カーソルを文字と文字の間に置いてください。</translation>
    </message>
    <message>
      <source>R&amp;eplace…</source>
      <translation>置換(&amp;E)…</translation>
    </message>
    <message>
      <source>Re&amp;member this reading</source>
      <translation>この読みを辞書に登録(&amp;M)</translation>
    </message>
    <message>
      <source>Redone: {step}</source>
      <translation>やり直しました：{step}</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>置き換える</translation>
    </message>
    <message>
      <source>Replace all</source>
      <translation>すべて置換</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>置換後</translation>
    </message>
    <message>
      <source>Replacing…</source>
      <translation>置換しています…</translation>
    </message>
    <message>
      <source>Roman letters</source>
      <translation>ローマ字</translation>
    </message>
    <message>
      <source>Rule: {rule}</source>
      <translation>{rule}</translation>
    </message>
    <message>
      <source>Say &amp;where the caret is</source>
      <translation>カーソルの位置を知らせる(&amp;W)</translation>
    </message>
    <message>
      <source>Select &amp;all</source>
      <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
      <source>Showing: {view}</source>
      <translation>表示：{view}</translation>
    </message>
    <message>
      <source>Six keys</source>
      <translation>6点入力</translation>
    </message>
    <message>
      <source>Six keys and keyboard t&amp;est…</source>
      <translation>6点入力のキーとテスト(&amp;E)…</translation>
    </message>
    <message>
      <source>Six keys and keyboard test</source>
      <translation>6点入力のキーとテスト</translation>
    </message>
    <message>
      <source>Space</source>
      <translation>マスあけ</translation>
    </message>
    <message>
      <source>Space (F4)</source>
      <translation>マスあけ (F4)</translation>
    </message>
    <message>
      <source>Space added. Why it was joined: {reason}</source>
      <translation>マスをあけました。続けていた理由：{reason}</translation>
    </message>
    <message>
      <source>Space removed. Why it was there: {reason}</source>
      <translation>続けました。あけていた理由：{reason}</translation>
    </message>
    <message>
      <source>Space unspaced &amp;kana</source>
      <translation>かなを分かち書きする(&amp;K)</translation>
    </message>
    <message>
      <source>Space unspaced kana</source>
      <translation>かなの分かち書き</translation>
    </message>
    <message>
      <source>Spacing the kana…</source>
      <translation>分かち書きをしています…</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>中止</translation>
    </message>
    <message>
      <source>Stop translating</source>
      <translation>点訳を中止</translation>
    </message>
    <message>
      <source>Stopped. The rest is translated when it is needed.</source>
      <translation>中止しました。残りは必要になったときに点訳します。</translation>
    </message>
    <message>
      <source>T&amp;op of a frame</source>
      <translation>枠線の始まり(&amp;O)</translation>
    </message>
    <message>
      <source>Table &amp;header</source>
      <translation>表の見出し行(&amp;H)</translation>
    </message>
    <message>
      <source>Table &amp;row</source>
      <translation>表の行(&amp;R)</translation>
    </message>
    <message>
      <source>Take back fixes</source>
      <translation>修正の取り消し</translation>
    </message>
    <message>
      <source>Take back my &amp;fixes to this word</source>
      <translation>この語の修正を取り消す(&amp;F)</translation>
    </message>
    <message>
      <source>The dictionaries have no other reading.    Esc: close</source>
      <translation>辞書にほかの読みはありません。　　Esc：閉じる</translation>
    </message>
    <message>
      <source>The page break is gone.</source>
      <translation>改ページを取り消しました。</translation>
    </message>
    <message>
      <source>The print is attached. It agrees with {percent}% of the braille.</source>
      <translation>墨字を結び付けました。点字の{percent}%が一致しています。</translation>
    </message>
    <message>
      <source>The print page that begins at the caret (empty for none):</source>
      <translation>カーソルの位置から始まる原本のページ（空にすると削除）：</translation>
    </message>
    <message>
      <source>The spaces are a guess from finished braille. Please read them through.</source>
      <translation>マスあけは点訳の用例からの推定です。読み直して確かめてください。</translation>
    </message>
    <message>
      <source>The word is back to the machine's translation.</source>
      <translation>この語を自動点訳の結果に戻しました。</translation>
    </message>
    <message>
      <source>There is no page {page}.</source>
      <translation>{page}ページはありません。</translation>
    </message>
    <message>
      <source>There is no print text here to read another way.</source>
      <translation>ここには墨字がないため、ほかの読みを出せません。</translation>
    </message>
    <message>
      <source>This keyboard takes all six keys at once.</source>
      <translation>このキーボードは、6つのキーの同時押しに対応しています。</translation>
    </message>
    <message>
      <source>This word has no fixes of yours.</source>
      <translation>この語には、手で直した箇所がありません。</translation>
    </message>
    <message>
      <source>Tick &amp;all</source>
      <translation>すべて選ぶ(&amp;A)</translation>
    </message>
    <message>
      <source>Tick &amp;none</source>
      <translation>すべて外す(&amp;N)</translation>
    </message>
    <message>
      <source>To test the keyboard, press all six keys together in the box below.</source>
      <translation>キーボードを試すには、下の枠で6つのキーを同時に押してください。</translation>
    </message>
    <message>
      <source>Transcriber's note</source>
      <translation>点訳者注</translation>
    </message>
    <message>
      <source>Translated again: nothing changed.</source>
      <translation>点訳し直しましたが、変わった箇所はありません。</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>点訳しています…</translation>
    </message>
    <message>
      <source>Translating… %p%</source>
      <translation>点訳中… %p%</translation>
    </message>
    <message>
      <source>Type a reading for {word}:</source>
      <translation>「{word}」の読みを入力：</translation>
    </message>
    <message>
      <source>Type the note. Its brackets are added for you.</source>
      <translation>注を入力してください。点訳挿入符は自動で付きます。</translation>
    </message>
    <message>
      <source>Typing: {method}</source>
      <translation>入力：{method}</translation>
    </message>
    <message>
      <source>Undone: {step}</source>
      <translation>元に戻しました：{step}</translation>
    </message>
    <message>
      <source>Use a reading through the book</source>
      <translation>読みを全体に適用</translation>
    </message>
    <message>
      <source>Use this reading through the &amp;book…</source>
      <translation>この読みを全体に適用(&amp;B)…</translation>
    </message>
    <message>
      <source>Volume {volume}   Page {page}   Line {line}   Cell {cell}</source>
      <translation>第{volume}巻　{page}ページ　{line}行　{cell}マス目</translation>
    </message>
    <message>
      <source>Where to look</source>
      <translation>検索する対象</translation>
    </message>
    <message>
      <source>Your dictionary now reads {word} as {reading}.</source>
      <translation>「{word}」を「{reading}」として辞書に登録しました。</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>拡大(&amp;I)</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>縮小(&amp;O)</translation>
    </message>
    <message>
      <source>Zoom: {percent}%</source>
      <translation>表示倍率：{percent}%</translation>
    </message>
    <message>
      <source>page {page}, line {line}</source>
      <translation>{page}ページ {line}行</translation>
    </message>
    <message>
      <source>{count} replaced</source>
      <translation>{count}件を置換</translation>
    </message>
    <message>
      <source>{number} of {count}</source>
      <translation>{number} / {count}件</translation>
    </message>
    <message>
      <source>{word} has no other place in this book to change.</source>
      <translation>「{word}」には、ほかに変更する箇所がありません。</translation>
    </message>
    <message>
      <source>{word} now reads {kana}</source>
      <translation>「{word}」の今の読み：{kana}</translation>
    </message>
    <message>
      <source>{word} reads {reading}. Shift+F2: use it through the book. Ctrl+F2: remember it.</source>
      <translation>「{word}」を「{reading}」にしました。Shift+F2：全体に適用　Ctrl+F2：辞書に登録</translation>
    </message>
    <message>
      <source>{word} will read {reading} in the ticked places. Space ticks or unticks one.</source>
      <translation>チェックした箇所の「{word}」を「{reading}」にします。スペースキーでチェックを付け外しできます。</translation>
    </message>
  </context>
</TS>
