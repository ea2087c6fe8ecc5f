<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.files</name>
    <message>
      <source>&amp;Export as BES or other braille…</source>
      <translation>BES などの点字ファイルに書き出す(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Join parts to the end…</source>
      <translation>分担したファイルを後ろにつなぐ(&amp;J)…</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>新規作成(&amp;N)</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>開く(&amp;O)…</translation>
    </message>
    <message>
      <source>&amp;Print a proof…</source>
      <translation>校正用に墨字で印刷(&amp;P)…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>終了(&amp;Q)</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>上書き保存(&amp;S)</translation>
    </message>
    <message>
      <source>-proof</source>
      <translation>-校正用</translation>
    </message>
    <message>
      <source>A PDF file</source>
      <translation>PDF ファイル</translation>
    </message>
    <message>
      <source>A short text to practise on.</source>
      <translation>練習用の短い文章です。</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>An ink printer</source>
      <translation>墨字プリンター</translation>
    </message>
    <message>
      <source>Automatic recovery is not working, so save often. {cause}</source>
      <translation>復元用の自動保存ができません。こまめに保存してください。{cause}</translation>
    </message>
    <message>
      <source>CSV for Excel</source>
      <translation>Excel 用の CSV</translation>
    </message>
    <message>
      <source>Choose the parts; they are joined in the order of their names</source>
      <translation>つなぐファイルを選んでください（名前の順につなぎます）</translation>
    </message>
    <message>
      <source>Continue with {name}</source>
      <translation>{name} の続きから</translation>
    </message>
    <message>
      <source>Don't save</source>
      <translation>保存しない</translation>
    </message>
    <message>
      <source>Export braille</source>
      <translation>点字ファイルに書き出す</translation>
    </message>
    <message>
      <source>Exported {names} (pages: {pages})</source>
      <translation>{names} に書き出しました（{pages} ページ）</translation>
    </message>
    <message>
      <source>Exporting…</source>
      <translation>書き出しています…</translation>
    </message>
    <message>
      <source>F1 shows them at any time.</source>
      <translation>F1 キーでいつでも見られます。</translation>
    </message>
    <message>
      <source>From page</source>
      <translation>最初のページ</translation>
    </message>
    <message>
      <source>Join parts</source>
      <translation>ファイルの連結</translation>
    </message>
    <message>
      <source>Joining…</source>
      <translation>つないでいます…</translation>
    </message>
    <message>
      <source>Keep it</source>
      <translation>残しておく</translation>
    </message>
    <message>
      <source>Looking for unsaved work…</source>
      <translation>保存されなかった作業を探しています…</translation>
    </message>
    <message>
      <source>Manuscripts, braille and projects</source>
      <translation>原稿、点字ファイル、作業ファイル</translation>
    </message>
    <message>
      <source>No files yet</source>
      <translation>まだありません</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>開く</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
      <source>Open a file</source>
      <translation>ファイルを開く</translation>
    </message>
    <message>
      <source>Open the sa&amp;mple</source>
      <translation>見本を開く(&amp;M)</translation>
    </message>
    <message>
      <source>Opening {name}…</source>
      <translation>{name} を開いています…</translation>
    </message>
    <message>
      <source>Parts joined: {count}</source>
      <translation>{count} 個のファイルをつなぎました</translation>
    </message>
    <message>
      <source>Preparing the proof…</source>
      <translation>印刷の準備をしています…</translation>
    </message>
    <message>
      <source>Print a proof</source>
      <translation>校正用に墨字で印刷</translation>
    </message>
    <message>
      <source>Print to</source>
      <translation>印刷先</translation>
    </message>
    <message>
      <source>Printing the proof…</source>
      <translation>印刷しています…</translation>
    </message>
    <message>
      <source>Put the source beside the braille</source>
      <translation>点字の横に原文を載せる</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>復元する</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>置き換える</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>名前を付けて保存</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>{name} の変更を保存しますか？</translation>
    </message>
    <message>
      <source>Save the proof</source>
      <translation>校正用の PDF を保存</translation>
    </message>
    <message>
      <source>Save under another name</source>
      <translation>別の名前で保存する</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>{name} を保存しました</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>保存しています…</translation>
    </message>
    <message>
      <source>See the keys</source>
      <translation>キーの一覧を見る</translation>
    </message>
    <message>
      <source>Someone else has changed {name} since you opened it. Replacing it loses their changes.</source>
      <translation>{name} は、開いた後にほかで変更されています。置き換えると、その変更は失われます。</translation>
    </message>
    <message>
      <source>Start an empty document</source>
      <translation>白紙から始める</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>表のファイル</translation>
    </message>
    <message>
      <source>Text, Word, PDF, EPUB, BES or saved work. You can also drop it here.</source>
      <translation>テキスト、Word、PDF、EPUB、BES、保存した作業ファイル。ここへドラッグしても開けます。</translation>
    </message>
    <message>
      <source>The editor stopped before {name} was saved. Your work up to {time} can be recovered. Cancel keeps it for next time.</source>
      <translation>{name} を保存する前にエディターが止まりました。{time} までの作業を復元できます。キャンセルすると、次回まで取っておきます。</translation>
    </message>
    <message>
      <source>The first page comes after the last</source>
      <translation>最初のページが最後のページより後になっています</translation>
    </message>
    <message>
      <source>The printer could not be started</source>
      <translation>印刷を始められませんでした</translation>
    </message>
    <message>
      <source>Throw it away</source>
      <translation>破棄する</translation>
    </message>
    <message>
      <source>To page</source>
      <translation>最後のページ</translation>
    </message>
    <message>
      <source>Try the sample</source>
      <translation>見本で試す</translation>
    </message>
    <message>
      <source>Turns Japanese print into braille, for you to check and correct.</source>
      <translation>墨字の文章を点字にします。下書きを確かめて、直していきましょう。</translation>
    </message>
    <message>
      <source>Type the braille yourself.</source>
      <translation>点字を自分で入力します。</translation>
    </message>
    <message>
      <source>Unsaved work was found, but cannot be recovered. {cause}</source>
      <translation>保存されていない作業が見つかりましたが、復元できません。{cause}</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>無題</translation>
    </message>
    <message>
      <source>Welcome</source>
      <translation>ようこそ</translation>
    </message>
    <message>
      <source>tenji-editor project</source>
      <translation>tenji-editor の作業ファイル</translation>
    </message>
    <message>
      <source>{error}. Your work is still in the window; save it elsewhere.</source>
      <translation>{error}。作業内容は残っています。別の場所に保存してください。</translation>
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <translation>{name} はすでにあります。置き換えますか？</translation>
    </message>
  </context>
</TS>
