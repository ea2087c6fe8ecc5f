<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.dialogs</name>
    <message>
      <source>&amp;About tenji-editor</source>
      <translation>tenji-editor について(&amp;A)</translation>
    </message>
    <message>
      <source>&amp;Add files…</source>
      <translation>ファイルを追加(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation>追加(&amp;A)…</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>削除(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Dictionaries…</source>
      <translation>辞書(&amp;D)…</translation>
    </message>
    <message>
      <source>&amp;Edit…</source>
      <translation>変更(&amp;E)…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>取り込む(&amp;I)…</translation>
    </message>
    <message>
      <source>&amp;Keys</source>
      <translation>キーの一覧(&amp;K)</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>使い方(&amp;M)</translation>
    </message>
    <message>
      <source>&amp;Register</source>
      <translation>登録(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Register…</source>
      <translation>登録(&amp;R)…</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>外す(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Settings…</source>
      <translation>設定(&amp;S)…</translation>
    </message>
    <message>
      <source>&amp;Unknown words and names…</source>
      <translation>下調べ（未知語と固有名詞）(&amp;U)…</translation>
    </message>
    <message>
      <source>&amp;Wrong words to look for…</source>
      <translation>誤記の登録(&amp;W)…</translation>
    </message>
    <message>
      <source>-words</source>
      <translation>-下調べ</translation>
    </message>
    <message>
      <source>A higher dictionary wins. Untick one to switch it off.</source>
      <translation>上の辞書ほど優先されます。チェックを外した辞書は使いません。</translation>
    </message>
    <message>
      <source>A machine</source>
      <translation>機械</translation>
    </message>
    <message>
      <source>Add a &amp;folder…</source>
      <translation>フォルダーを追加(&amp;F)…</translation>
    </message>
    <message>
      <source>Add finished braille</source>
      <translation>完成した点字データを追加</translation>
    </message>
    <message>
      <source>Added</source>
      <translation>追加日</translation>
    </message>
    <message>
      <source>Adding to the corpus…</source>
      <translation>コーパスに追加しています…</translation>
    </message>
    <message>
      <source>Also take duplicates and files in pre-2001 spelling</source>
      <translation>重複したファイルや 2001 年より前の表記のファイルも入れる</translation>
    </message>
    <message>
      <source>Apply the change to the braille that is already there? Your own fixes stay, and Undo takes it back.</source>
      <translation>点訳済みの部分にもこの変更を反映しますか？ 手で直した所はそのまま残り、「元に戻す」で取り消せます。</translation>
    </message>
    <message>
      <source>Apply to the book</source>
      <translation>本全体に反映する</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>著者</translation>
    </message>
    <message>
      <source>Boo&amp;k setup…</source>
      <translation>本の設定(&amp;K)…</translation>
    </message>
    <message>
      <source>Book setup</source>
      <translation>本の設定</translation>
    </message>
    <message>
      <source>Books</source>
      <translation>冊数</translation>
    </message>
    <message>
      <source>Books added: {count}</source>
      <translation>{count} 冊を追加しました</translation>
    </message>
    <message>
      <source>Braille &amp;corpus…</source>
      <translation>点字コーパス(&amp;C)…</translation>
    </message>
    <message>
      <source>Braille corpus</source>
      <translation>点字コーパス</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>配色</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>操作</translation>
    </message>
    <message>
      <source>Context</source>
      <translation>前後の文</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>件数</translation>
    </message>
    <message>
      <source>Date of completion</source>
      <translation>製作日</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Delete {word}?</source>
      <translation>「{word}」を削除しますか？</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>書誌情報</translation>
    </message>
    <message>
      <source>Dictionaries</source>
      <translation>辞書</translation>
    </message>
    <message>
      <source>Dictionary entry</source>
      <translation>辞書への登録</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>下へ</translation>
    </message>
    <message>
      <source>E&amp;xport…</source>
      <translation>書き出す(&amp;X)…</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>登録されている語</translation>
    </message>
    <message>
      <source>Export the dictionary</source>
      <translation>辞書を書き出す</translation>
    </message>
    <message>
      <source>Export the list</source>
      <translation>一覧を書き出す</translation>
    </message>
    <message>
      <source>Finished braille settles the spacing that rules cannot. Add your group's BES files: what people made outranks the machine-made starter.</source>
      <translation>規則だけでは決まらないマスあけを、完成した点字データの用例で確かめます。グループの BES ファイルを追加してください。人が作ったデータは、機械で作った付属のコーパスより優先されます。</translation>
    </message>
    <message>
      <source>Flag a space when the corpus prefers another by</source>
      <translation>マスあけを指摘する用例数の比</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>パソコンの設定に合わせる</translation>
    </message>
    <message>
      <source>House rules</source>
      <translation>表記の選択</translation>
    </message>
    <message>
      <source>ISBN</source>
      <translation>ISBN</translation>
    </message>
    <message>
      <source>Import a table or an IME dictionary</source>
      <translation>表や IME の辞書を取り込む</translation>
    </message>
    <message>
      <source>Importing…</source>
      <translation>取り込んでいます…</translation>
    </message>
    <message>
      <source>Kana</source>
      <translation>かな</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>キー</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>キーの一覧</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <source>Looking for unknown words…</source>
      <translation>未知語を探しています…</translation>
    </message>
    <message>
      <source>Made by</source>
      <translation>作成</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>使い方</translation>
    </message>
    <message>
      <source>Menu</source>
      <translation>メニュー</translation>
    </message>
    <message>
      <source>Only to new text</source>
      <translation>これから入力する所だけ</translation>
    </message>
    <message>
      <source>Pages and volumes</source>
      <translation>ページと巻</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>品詞</translation>
    </message>
    <message>
      <source>People</source>
      <translation>人</translation>
    </message>
    <message>
      <source>Producing library or group</source>
      <translation>製作した施設・団体</translation>
    </message>
    <message>
      <source>Proofreader</source>
      <translation>校正者</translation>
    </message>
    <message>
      <source>Publisher</source>
      <translation>出版者</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>読み</translation>
    </message>
    <message>
      <source>Reading aloud: faster or slower by</source>
      <translation>読み上げの速さの増減</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>外す</translation>
    </message>
    <message>
      <source>Remove the shelf {name}? The files it was made from stay.</source>
      <translation>書棚「{name}」を外しますか？ 元のファイルは消えません。</translation>
    </message>
    <message>
      <source>Restore the original</source>
      <translation>初めの内容に戻す</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>正</translation>
    </message>
    <message>
      <source>Row {row}: {reason}</source>
      <translation>{row} 行目：{reason}</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>検索</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <source>Shelf</source>
      <translation>書棚</translation>
    </message>
    <message>
      <source>Shelves</source>
      <translation>書棚の一覧</translation>
    </message>
    <message>
      <source>Starter corpus</source>
      <translation>付属のコーパス</translation>
    </message>
    <message>
      <source>Stop using</source>
      <translation>使うのをやめる</translation>
    </message>
    <message>
      <source>Subtitle</source>
      <translation>副書名</translation>
    </message>
    <message>
      <source>Text size in menus and dialogs</source>
      <translation>メニューやダイアログの文字の大きさ</translation>
    </message>
    <message>
      <source>The language changes the next time the editor starts.</source>
      <translation>言語は、次に起動したときに切り替わります。</translation>
    </message>
    <message>
      <source>The readings are guesses. Look them up, and press Enter to put each in this book's dictionary.</source>
      <translation>読みは推定です。調べたら、Enter キーでこの本の辞書に登録してください。</translation>
    </message>
    <message>
      <source>These rows were left out:</source>
      <translation>次の行は取り込みませんでした。</translation>
    </message>
    <message>
      <source>This book</source>
      <translation>この本</translation>
    </message>
    <message>
      <source>This book has no unknown words or names.</source>
      <translation>この本に未知語や固有名詞はありません。</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>書名</translation>
    </message>
    <message>
      <source>To fix a reading, write it so: 夏目漱石《なつめ そうせき》</source>
      <translation>読みを指定するには、夏目漱石《なつめ そうせき》のように書きます。</translation>
    </message>
    <message>
      <source>Transcriber</source>
      <translation>点訳者</translation>
    </message>
    <message>
      <source>Translator</source>
      <translation>訳者</translation>
    </message>
    <message>
      <source>Unknown words and names</source>
      <translation>下調べ（未知語と固有名詞）</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>上へ</translation>
    </message>
    <message>
      <source>Use a file…</source>
      <translation>ファイルを使う…</translation>
    </message>
    <message>
      <source>Use a shared dictionary</source>
      <translation>共有の辞書を使う</translation>
    </message>
    <message>
      <source>Use these pages, rules and templates for new books too</source>
      <translation>このページ設定、表記、ひな形を新しい本にも使う</translation>
    </message>
    <message>
      <source>What I add is uncorrected machine output</source>
      <translation>追加するのは、未校正の自動点訳データ</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>語</translation>
    </message>
    <message>
      <source>Write the reading in kana. A space in it is a blank in braille.</source>
      <translation>読みはかなで書きます。空白を入れた所はマスあけになります。</translation>
    </message>
    <message>
      <source>Wrong</source>
      <translation>誤</translation>
    </message>
    <message>
      <source>Wrong words to look for</source>
      <translation>誤記の登録</translation>
    </message>
    <message>
      <source>Year of publication</source>
      <translation>出版年</translation>
    </message>
    <message>
      <source>tenji-editor {version}

Free software under the MIT licence. Show Details lists the libraries and data it is built on.

Your dictionaries, corpus and settings are in {home}</source>
      <translation>tenji-editor {version}

MIT ライセンスの自由なソフトウェアです。使っているライブラリーとデータは「詳細を表示」で見られます。

辞書、コーパス、設定の保存先：{home}</translation>
    </message>
  </context>
</TS>
