<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.embossing</name>
    <message>
      <source>&amp;Copies:</source>
      <translation>部数(&amp;C):</translation>
    </message>
    <message>
      <source>&amp;Double-sided</source>
      <translation>両面印刷(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Embosser:</source>
      <translation>点字プリンター(&amp;E):</translation>
    </message>
    <message>
      <source>&amp;Emboss…</source>
      <translation>点字印刷(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Model:</source>
      <translation>機種(&amp;M):</translation>
    </message>
    <message>
      <source>&amp;Name:</source>
      <translation>名前(&amp;N):</translation>
    </message>
    <message>
      <source>&amp;Pages:</source>
      <translation>印刷するページ(&amp;P):</translation>
    </message>
    <message>
      <source>&amp;Port:</source>
      <translation>ポート(&amp;P):</translation>
    </message>
    <message>
      <source>&amp;Set up embossers…</source>
      <translation>点字プリンターの設定(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Volume:</source>
      <translation>巻(&amp;V):</translation>
    </message>
    <message>
      <source>(a new profile)</source>
      <translation>（新しい設定）</translation>
    </message>
    <message>
      <source>A job is still being embossed. Closing stops it at once.</source>
      <translation>点字印刷の途中です。閉じるとすぐに止まります。</translation>
    </message>
    <message>
      <source>A job is still being embossed. Let it end, or cancel it, first.</source>
      <translation>点字印刷の途中です。終わるのを待つか、中止してください。</translation>
    </message>
    <message>
      <source>All pages</source>
      <translation>すべてのページ</translation>
    </message>
    <message>
      <source>All pages have been sent.</source>
      <translation>すべてのページを送りました。</translation>
    </message>
    <message>
      <source>All pages up to here are marked finished.</source>
      <translation>ここまでのページを完成にしました。</translation>
    </message>
    <message>
      <source>Another profile is already called "{name}".</source>
      <translation>「{name}」という名前の設定はすでにあります。</translation>
    </message>
    <message>
      <source>Cancel the job</source>
      <translation>印刷を中止</translation>
    </message>
    <message>
      <source>Changed or finished since last embossed</source>
      <translation>前回の印刷後に変更・完成したページ</translation>
    </message>
    <message>
      <source>Choose one, or type file:PATH for a file or tcp:HOST for a network port.</source>
      <translation>一覧から選びます。ファイルは file:パス、ネットワークは tcp:ホスト と入力します。</translation>
    </message>
    <message>
      <source>Choose the port that the embosser is on.</source>
      <translation>点字プリンターをつないだポートを選んでください。</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Emboss</source>
      <translation>点字印刷</translation>
    </message>
    <message>
      <source>Emboss a &amp;test page</source>
      <translation>テストページを印刷(&amp;T)</translation>
    </message>
    <message>
      <source>Embossing</source>
      <translation>点字印刷の状況</translation>
    </message>
    <message>
      <source>Finished</source>
      <translation>完成</translation>
    </message>
    <message>
      <source>Finished pages</source>
      <translation>完成したページ</translation>
    </message>
    <message>
      <source>Finishing this page…</source>
      <translation>このページの終わりまで送っています…</translation>
    </message>
    <message>
      <source>First page not yet good on paper:</source>
      <translation>正しく印刷できていない最初のページ:</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>続ける</translation>
    </message>
    <message>
      <source>Go to the embossing &amp;job</source>
      <translation>点字印刷の状況へ移動(&amp;J)</translation>
    </message>
    <message>
      <source>In this job</source>
      <translation>今回印刷</translation>
    </message>
    <message>
      <source>Laying out the pages…</source>
      <translation>ページを組んでいます…</translation>
    </message>
    <message>
      <source>Machine and paper</source>
      <translation>本体と用紙</translation>
    </message>
    <message>
      <source>Mark all pages &amp;up to here finished</source>
      <translation>ここまでのページを完成にする(&amp;U)</translation>
    </message>
    <message>
      <source>Mark this page &amp;finished, or not</source>
      <translation>このページの完成・未完成を切り替え(&amp;F)</translation>
    </message>
    <message>
      <source>No embosser has been set up yet.</source>
      <translation>点字プリンターがまだ設定されていません。</translation>
    </message>
    <message>
      <source>Nothing is being embossed.</source>
      <translation>印刷中のものはありません。</translation>
    </message>
    <message>
      <source>Numbered</source>
      <translation>ページ番号</translation>
    </message>
    <message>
      <source>On paper</source>
      <translation>印刷の状態</translation>
    </message>
    <message>
      <source>P&amp;rofile:</source>
      <translation>保存した設定(&amp;R):</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>ページ</translation>
    </message>
    <message>
      <source>Page &amp;list:</source>
      <translation>ページ指定(&amp;L):</translation>
    </message>
    <message>
      <source>Page marks</source>
      <translation>ページの印</translation>
    </message>
    <message>
      <source>Pages sent</source>
      <translation>送ったページ数</translation>
    </message>
    <message>
      <source>Pages; Space marks the selected ones finished</source>
      <translation>ページの一覧。スペースキーで選んだページを完成にします</translation>
    </message>
    <message>
      <source>Pause after this page</source>
      <translation>このページの後で一時停止</translation>
    </message>
    <message>
      <source>Paused.</source>
      <translation>一時停止中です。</translation>
    </message>
    <message>
      <source>Preview of the page</source>
      <translation>ページのプレビュー</translation>
    </message>
    <message>
      <source>Remove the profile "{name}"?</source>
      <translation>設定「{name}」を削除しますか？</translation>
    </message>
    <message>
      <source>Remove this profile</source>
      <translation>この設定を削除</translation>
    </message>
    <message>
      <source>Resume from there</source>
      <translation>そこから再開</translation>
    </message>
    <message>
      <source>Sending…</source>
      <translation>送っています…</translation>
    </message>
    <message>
      <source>Serial line, as set on the machine</source>
      <translation>シリアル通信（本体の設定に合わせる）</translation>
    </message>
    <message>
      <source>Set up embossers</source>
      <translation>点字プリンターの設定</translation>
    </message>
    <message>
      <source>Stop at once</source>
      <translation>すぐに止める</translation>
    </message>
    <message>
      <source>Stop the job</source>
      <translation>印刷を止める</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>中止しました。</translation>
    </message>
    <message>
      <source>The model's name, if left empty</source>
      <translation>空欄なら機種名</translation>
    </message>
    <message>
      <source>The page at the caret</source>
      <translation>カーソルのあるページ</translation>
    </message>
    <message>
      <source>The pages listed below</source>
      <translation>下で指定したページ</translation>
    </message>
    <message>
      <source>There is nothing to emboss on these pages.</source>
      <translation>印刷するページがありません。</translation>
    </message>
    <message>
      <source>This page is marked finished.</source>
      <translation>このページを完成にしました。</translation>
    </message>
    <message>
      <source>This page is not finished.</source>
      <translation>このページを未完成に戻しました。</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <source>changed since</source>
      <translation>印刷後に変更</translation>
    </message>
    <message>
      <source>embossed</source>
      <translation>印刷済み</translation>
    </message>
  </context>
</TS>
