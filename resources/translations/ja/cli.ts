<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>cli</name>
    <message>
      <source>(none)</source>
      <translation>（なし）</translation>
    </message>
    <message>
      <source>--add, --remove and --list take no file</source>
      <translation>--add、--remove、--list にはファイルを指定できません</translation>
    </message>
    <message>
      <source>--force takes pre-2001 spelling and duplicates too</source>
      <translation>--force を付けると、2001年より前の表記や重複したファイルも追加します</translation>
    </message>
    <message>
      <source>--lines writes kana, cells or json, not {format}</source>
      <translation>--lines で出力できるのは kana、cells、json です（{format} は使えません）</translation>
    </message>
    <message>
      <source>--ratio must be a number from 1 up</source>
      <translation>--ratio には1以上の数を指定してください</translation>
    </message>
    <message>
      <source>--resume takes a page, or a copy and a page such as 2:15.</source>
      <translation>--resume にはページか、2:15 のように何部目かとページを指定します。</translation>
    </message>
    <message>
      <source>--set takes KEY=VALUE. The keys: {keys}</source>
      <translation>--set には 項目=値 を指定します。項目: {keys}</translation>
    </message>
    <message>
      <source>--to json needs --lines</source>
      <translation>--to json には --lines が必要です</translation>
    </message>
    <message>
      <source>1 wins over all the others</source>
      <translation>1 が最優先です</translation>
    </message>
    <message>
      <source>A folder as OUT takes braille files or projects made from FILEs</source>
      <translation>OUT がフォルダーのときは、FILE から点字ファイルかプロジェクトを作ります</translation>
    </message>
    <message>
      <source>A project needs a file name: give -o</source>
      <translation>プロジェクトにはファイル名が必要です。-o で指定してください</translation>
    </message>
    <message>
      <source>All pages have been sent.</source>
      <translation>すべてのページを送りました。</translation>
    </message>
    <message>
      <source>Choose a page from 1 to {last}.</source>
      <translation>ページは 1～{last} から選んでください。</translation>
    </message>
    <message>
      <source>Choose a volume from 1 to {last} with --volume.</source>
      <translation>--volume で 1～{last} 巻から選んでください。</translation>
    </message>
    <message>
      <source>Ctrl+C gives up.</source>
      <translation>Ctrl+C で中止します。</translation>
    </message>
    <message>
      <source>Embossers (--embosser), with their settings (--set):</source>
      <translation>点字プリンター（--embosser）とその設定項目（--set）:</translation>
    </message>
    <message>
      <source>Entries imported: {count}; rows left out: {skipped}</source>
      <translation>取り込んだ単語: {count}、除いた行: {skipped}</translation>
    </message>
    <message>
      <source>Line {line} has a character with no braille</source>
      <translation>{line} 行目に点訳できない文字があります</translation>
    </message>
    <message>
      <source>Marks that only BES can hold, such as graphics, were left out</source>
      <translation>点図など、BES形式でしか保存できない情報は省きました</translation>
    </message>
    <message>
      <source>Name the embosser with --embosser; tenji devices lists them.</source>
      <translation>--embosser で点字プリンターを指定してください。一覧は tenji devices で出ます。</translation>
    </message>
    <message>
      <source>Name the port with --port; tenji devices lists them.</source>
      <translation>--port でポートを指定してください。一覧は tenji devices で出ます。</translation>
    </message>
    <message>
      <source>No file could be added</source>
      <translation>追加できるファイルがありませんでした</translation>
    </message>
    <message>
      <source>No such pages: there is nothing to emboss.</source>
      <translation>当てはまるページがないので、印刷しません。</translation>
    </message>
    <message>
      <source>Only a project (.tenji) keeps page marks.</source>
      <translation>ページの印を残せるのはプロジェクト（.tenji）だけです。</translation>
    </message>
    <message>
      <source>Opens the braille editor, or runs one of the commands below.</source>
      <translation>点訳エディターを開きます。下のコマンドも使えます。</translation>
    </message>
    <message>
      <source>Page {page} of {last}</source>
      <translation>{page}/{last} ページ</translation>
    </message>
    <message>
      <source>Paused. Enter goes on; Ctrl+C stops the job.</source>
      <translation>一時停止中です。Enter で続け、Ctrl+C で中止します。</translation>
    </message>
    <message>
      <source>Pausing at the end of this page. Ctrl+C again stops at once.</source>
      <translation>このページの終わりで一時停止します。もう一度 Ctrl+C を押すとすぐに止めます。</translation>
    </message>
    <message>
      <source>Pin displays (--display):</source>
      <translation>点字ディスプレイ（--display）:</translation>
    </message>
    <message>
      <source>Ports (--port), besides file:PATH and tcp:HOST:</source>
      <translation>ポート（--port）。ほかに file:パス と tcp:ホスト も使えます:</translation>
    </message>
    <message>
      <source>Saved profiles (--embosser):</source>
      <translation>保存した設定（--embosser）:</translation>
    </message>
    <message>
      <source>See which page is the last good one on paper, then run the same command with the page after it, such as --resume {place}</source>
      <translation>どのページまで正しく印刷できたかを用紙で確かめ、その次のページを付けて同じコマンドを実行してください。例: --resume {place}</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>中止しました。</translation>
    </message>
    <message>
      <source>The book is longer than {pages} pages, and its volumes need file names: give -o</source>
      <translation>{pages} ページを超えて複数の巻になるため、-o でファイル名を指定してください</translation>
    </message>
    <message>
      <source>The corpus does not have 「{kana}」</source>
      <translation>「{kana}」の用例はコーパスにありません</translation>
    </message>
    <message>
      <source>The corpus is empty. Add finished braille with: tenji corpus add</source>
      <translation>コーパスが空です。完成した点訳を tenji corpus add で追加してください</translation>
    </message>
    <message>
      <source>The embossed pages could not be noted in the project: {cause}</source>
      <translation>印刷済みのページをプロジェクトに記録できませんでした: {cause}</translation>
    </message>
    <message>
      <source>The fronts have been sent. For the backs, turn the paper over and run the same command with --resume {place}</source>
      <translation>表面を送り終えました。裏面は、用紙を裏返してから、同じコマンドに --resume {place} を付けて実行してください</translation>
    </message>
    <message>
      <source>The phrase is empty</source>
      <translation>語句が空です</translation>
    </message>
    <message>
      <source>Then press Enter.</source>
      <translation>済んだら Enter を押してください。</translation>
    </message>
    <message>
      <source>There is nothing to emboss on these pages.</source>
      <translation>印刷するページがありません。</translation>
    </message>
    <message>
      <source>Warning: {warning}</source>
      <translation>注意: {warning}</translation>
    </message>
    <message>
      <source>Your dictionary has no such entry for {word}</source>
      <translation>ユーザー辞書に {word} のその登録はありません</translation>
    </message>
    <message>
      <source>Your dictionary is switched off; run: tenji dict enable user</source>
      <translation>ユーザー辞書がオフになっています。tenji dict enable user でオンにできます</translation>
    </message>
    <message>
      <source>a braille file</source>
      <translation>点字データのファイル</translation>
    </message>
    <message>
      <source>a braille file or a .tenji project</source>
      <translation>点字ファイルまたは .tenji プロジェクト</translation>
    </message>
    <message>
      <source>a braille file or a .tenji project, in which several FILEs are joined; or a folder, for one file each (default: standard output)</source>
      <translation>点字ファイルまたは .tenji プロジェクト（複数の FILE は1冊にまとめます）。フォルダーなら1ファイルずつ出力します（省略時は標準出力）</translation>
    </message>
    <message>
      <source>a braille file, a project or a text of spaced kana</source>
      <translation>点字ファイル、プロジェクト、または分かち書きした仮名のテキスト</translation>
    </message>
    <message>
      <source>a detail of the book, such as title, author, publisher or transcriber</source>
      <translation>書名、著者、出版者、点訳者などの本の情報</translation>
    </message>
    <message>
      <source>a library book: title page, contents, colophon, print page numbers and volumes</source>
      <translation>蔵書の形にする（標題紙、目次、奥付、原本ページ、巻分け）</translation>
    </message>
    <message>
      <source>a manuscript, braille file or project</source>
      <translation>原稿、点字ファイル、または作業ファイル</translation>
    </message>
    <message>
      <source>a project's finished pages, or those that differ from what was embossed</source>
      <translation>プロジェクトの完成したページ（finished）か、印刷後に変わったページ（changed）だけ</translation>
    </message>
    <message>
      <source>a saved profile, or one of: {names}</source>
      <translation>保存した設定の名前か、次のどれか: {names}</translation>
    </message>
    <message>
      <source>a serial port such as COM3, or file:PATH, tcp:HOST or queue:NAME</source>
      <translation>COM3 などのシリアルポート、または file:パス、tcp:ホスト、queue:名前</translation>
    </message>
    <message>
      <source>a serial port, or BRLTTY's HOST:NUMBER</source>
      <translation>シリアルポート、または BRLTTY の ホスト:番号</translation>
    </message>
    <message>
      <source>a setting of the embosser; tenji devices lists them</source>
      <translation>点字プリンターの設定項目（一覧は tenji devices）</translation>
    </message>
    <message>
      <source>a text of Unicode braille</source>
      <translation>Unicode 点字のテキスト</translation>
    </message>
    <message>
      <source>a text of unspaced kana</source>
      <translation>分かち書きしていない仮名のテキスト</translation>
    </message>
    <message>
      <source>add the entries of a CSV file or an IME export</source>
      <translation>CSV ファイルや IME から書き出した辞書を取り込む</translation>
    </message>
    <message>
      <source>also write a correction sheet for B</source>
      <translation>B の校正表も書き出す</translation>
    </message>
    <message>
      <source>books: {books}, kana: {kana}</source>
      <translation>{books} 冊、仮名 {kana} 字</translation>
    </message>
    <message>
      <source>braille files, projects, spaced kana, the NDL corpus, or folders of them</source>
      <translation>点字ファイル、プロジェクト、分かち書きした仮名、国立国会図書館のコーパス、またはそれらのフォルダー</translation>
    </message>
    <message>
      <source>change a braille file's format</source>
      <translation>点字ファイルの形式を変える</translation>
    </message>
    <message>
      <source>change a dictionary's place in the stack</source>
      <translation>辞書の優先順位を変える</translation>
    </message>
    <message>
      <source>changes the braille</source>
      <translation>点字が変わります</translation>
    </message>
    <message>
      <source>commands (each has --help):</source>
      <translation>コマンド（それぞれ --help で説明が出ます）：</translation>
    </message>
    <message>
      <source>convert what is left of a damaged file</source>
      <translation>壊れたファイルの、読める部分だけを変換する</translation>
    </message>
    <message>
      <source>default: 1</source>
      <translation>省略すると 1</translation>
    </message>
    <message>
      <source>default: auto</source>
      <translation>省略すると自動判別</translation>
    </message>
    <message>
      <source>default: your own</source>
      <translation>省略するとユーザー辞書</translation>
    </message>
    <message>
      <source>emboss a test page</source>
      <translation>テストページを印刷する</translation>
    </message>
    <message>
      <source>find likely errors in print text</source>
      <translation>墨字の文章の誤りを探す</translation>
    </message>
    <message>
      <source>find suspicious spaces</source>
      <translation>疑わしいマスあけを探す</translation>
    </message>
    <message>
      <source>flag where the corpus prefers another spacing N to 1 (default: 10, or as set)</source>
      <translation>別の分かち書きが N 対 1 以上で多い箇所を指摘する（既定: 10、または設定した値）</translation>
    </message>
    <message>
      <source>forget a registered wrong word</source>
      <translation>誤り語の登録を取り消します</translation>
    </message>
    <message>
      <source>go on with a broken job from this page</source>
      <translation>途切れた印刷をこのページから再開する</translation>
    </message>
    <message>
      <source>house rules</source>
      <translation>施設・グループごとの決まり</translation>
    </message>
    <message>
      <source>human</source>
      <translation>人による点訳</translation>
    </message>
    <message>
      <source>in kana or with kanji</source>
      <translation>仮名、または漢字仮名交じり</translation>
    </message>
    <message>
      <source>join the parts of a book into one</source>
      <translation>分担して点訳したファイルを1冊にまとめる</translation>
    </message>
    <message>
      <source>kana; a space in it is a blank in the braille</source>
      <translation>仮名で。空白を入れたところがマスあけになります</translation>
    </message>
    <message>
      <source>line {line}: {text} has no braille; {cells} marks its place</source>
      <translation>{line}行目: 「{text}」に当たる点字がありません。その位置に {cells} を置きました</translation>
    </message>
    <message>
      <source>line {line}: {text} has no cell here and was written as {sound}</source>
      <translation>{line}行目: この「{text}」に当たる点字がないため、「{sound}」と書きました</translation>
    </message>
    <message>
      <source>list a book's unknown words and names, commonest first</source>
      <translation>本の中の未知語と固有名詞を、多い順に一覧する</translation>
    </message>
    <message>
      <source>list embossers, pin displays and ports</source>
      <translation>点字プリンター、点字ディスプレイ、ポートの一覧を出す</translation>
    </message>
    <message>
      <source>list the differences between two transcriptions</source>
      <translation>2 つの点訳の違いを一覧にする</translation>
    </message>
    <message>
      <source>list the registered wrong words</source>
      <translation>登録した誤り語を一覧にします</translation>
    </message>
    <message>
      <source>list the shelves</source>
      <translation>書棚の一覧を表示する</translation>
    </message>
    <message>
      <source>machine-made</source>
      <translation>機械点訳</translation>
    </message>
    <message>
      <source>make a shelf of finished braille</source>
      <translation>完成した点訳から書棚を作る</translation>
    </message>
    <message>
      <source>manage and search the braille corpus</source>
      <translation>点字コーパスの管理と検索</translation>
    </message>
    <message>
      <source>manage dictionaries</source>
      <translation>辞書の管理</translation>
    </message>
    <message>
      <source>manuscripts or projects (default: standard input)</source>
      <translation>原稿またはプロジェクト（省略時は標準入力）</translation>
    </message>
    <message>
      <source>mark these pages in the project instead of embossing them</source>
      <translation>印刷せず、プロジェクトのページに完成・未完成の印を付ける</translation>
    </message>
    <message>
      <source>must be NAME=TEXT, where NAME is one of {names}</source>
      <translation>NAME=TEXT の形で指定してください。NAME は {names} のいずれかです</translation>
    </message>
    <message>
      <source>must be a number from {least} to {most}</source>
      <translation>{least} から {most} までの数を指定してください</translation>
    </message>
    <message>
      <source>no person has proofread these books</source>
      <translation>人が校正していない点訳として登録する</translation>
    </message>
    <message>
      <source>number a preface apart from the body, as --book does</source>
      <translation>まえがきのページを本文と別に数える（--book にも含まれます）</translation>
    </message>
    <message>
      <source>of a text file, if it is not detected rightly</source>
      <translation>テキストの文字コード（正しく判別されないとき）</translation>
    </message>
    <message>
      <source>off</source>
      <translation>オフ</translation>
    </message>
    <message>
      <source>on</source>
      <translation>オン</translation>
    </message>
    <message>
      <source>on a single-sided machine: odd pages, a prompt, even pages</source>
      <translation>両面印刷。片面機では奇数ページの後、用紙を裏返すのを待って偶数ページを送る</translation>
    </message>
    <message>
      <source>on by default</source>
      <translation>既定でオン</translation>
    </message>
    <message>
      <source>one English word a line (default: standard input)</source>
      <translation>1行に英単語1つ（省略時は標準入力）</translation>
    </message>
    <message>
      <source>one line of kana, cells or JSON for each line of input, with no layout</source>
      <translation>レイアウトせず、入力1行ごとに仮名、点字または JSON を1行出力する</translation>
    </message>
    <message>
      <source>only the entry with this reading</source>
      <translation>この読みの登録だけを削除する</translation>
    </message>
    <message>
      <source>page {page}, row {row}</source>
      <translation>{page} ページ {row} 行</translation>
    </message>
    <message>
      <source>pages and volumes</source>
      <translation>ページと巻</translation>
    </message>
    <message>
      <source>part of speech: {names}</source>
      <translation>品詞: {names}</translation>
    </message>
    <message>
      <source>phrase counts from {kana} kana</source>
      <translation>仮名 {kana} 字から数えた語句の件数</translation>
    </message>
    <message>
      <source>print text</source>
      <translation>墨字のテキスト</translation>
    </message>
    <message>
      <source>projects, braille files or manuscripts, in the order of the book</source>
      <translation>プロジェクト、点字ファイルまたは原稿（本の順に）</translation>
    </message>
    <message>
      <source>put the spaces into unspaced kana</source>
      <translation>べた書きのかなを分かち書きする</translation>
    </message>
    <message>
      <source>read a file on a pin display, until Ctrl+C</source>
      <translation>ファイルを点字ディスプレイで読む（Ctrl+C で終了）</translation>
    </message>
    <message>
      <source>register a word, or replace its reading</source>
      <translation>単語を登録する（登録済みなら読みを置き換える）</translation>
    </message>
    <message>
      <source>register a wrong word and the right one</source>
      <translation>誤り語と正しい語を登録します</translation>
    </message>
    <message>
      <source>remove a profile</source>
      <translation>保存した設定を削除する</translation>
    </message>
    <message>
      <source>remove a shelf; its source files are kept</source>
      <translation>書棚を削除する（元のファイルは残ります）</translation>
    </message>
    <message>
      <source>remove a word from your dictionary</source>
      <translation>ユーザー辞書から単語を削除する</translation>
    </message>
    <message>
      <source>same braille</source>
      <translation>点字は同じです</translation>
    </message>
    <message>
      <source>save an embosser's port and settings as a profile</source>
      <translation>点字プリンターのポートと設定を名前を付けて保存する</translation>
    </message>
    <message>
      <source>send pages to an embosser</source>
      <translation>点字プリンターで印刷する</translation>
    </message>
    <message>
      <source>show a dictionary's entries</source>
      <translation>辞書の単語を一覧する</translation>
    </message>
    <message>
      <source>show how a phrase has been spaced</source>
      <translation>語句の分かち書きの用例を表示する</translation>
    </message>
    <message>
      <source>show the dictionaries, from the one that wins</source>
      <translation>辞書を優先順に一覧する</translation>
    </message>
    <message>
      <source>show the pages and the sheet count; send nothing</source>
      <translation>ページと用紙の枚数を表示するだけで、送らない</translation>
    </message>
    <message>
      <source>show where English words may be divided</source>
      <translation>英単語を行末で切れる位置を示す</translation>
    </message>
    <message>
      <source>spaced kana, in either script</source>
      <translation>分かち書きした仮名（ひらがな、カタカナのどちらでも）</translation>
    </message>
    <message>
      <source>standard input</source>
      <translation>標準入力</translation>
    </message>
    <message>
      <source>start each part on a new page</source>
      <translation>ファイルごとに改ページする</translation>
    </message>
    <message>
      <source>stop using a shared file</source>
      <translation>共有辞書の使用をやめる</translation>
    </message>
    <message>
      <source>such as 1-4,7,10- (default: all)</source>
      <translation>例: 1-4,7,10-（省略するとすべて）</translation>
    </message>
    <message>
      <source>switch a dictionary off</source>
      <translation>辞書をオフにする</translation>
    </message>
    <message>
      <source>switch a dictionary on</source>
      <translation>辞書をオンにする</translation>
    </message>
    <message>
      <source>take pre-2001 spelling and duplicates too</source>
      <translation>2001年より前の表記や重複したファイルも追加する</translation>
    </message>
    <message>
      <source>the file to write; its extension is the format</source>
      <translation>書き出すファイル（形式は拡張子で決まります）</translation>
    </message>
    <message>
      <source>the file's encoding, if it is not detected rightly</source>
      <translation>ファイルの文字コード（正しく判定されないとき）</translation>
    </message>
    <message>
      <source>the format to write, whatever the extension</source>
      <translation>書き出す形式（拡張子より優先されます）</translation>
    </message>
    <message>
      <source>the format, where the name of OUT does not give it; json needs --lines</source>
      <translation>出力形式（OUT の拡張子で決めないとき）。json には --lines が必要</translation>
    </message>
    <message>
      <source>the one taken as right: braille, spaced kana, a project, or print to be drafted</source>
      <translation>正しいとする側（点字、分かち書きしたかな、作業ファイル、または自動点訳する原文）</translation>
    </message>
    <message>
      <source>the one to check</source>
      <translation>調べる側</translation>
    </message>
    <message>
      <source>the page to start on</source>
      <translation>読み始めるページ</translation>
    </message>
    <message>
      <source>the shelf's name</source>
      <translation>書棚の名前</translation>
    </message>
    <message>
      <source>the shelf's name (default: that of the first path)</source>
      <translation>書棚の名前（既定: 最初のパスの名前）</translation>
    </message>
    <message>
      <source>turn braille cells into spaced kana</source>
      <translation>点字を分かち書きのかなに戻す</translation>
    </message>
    <message>
      <source>turn print text into braille</source>
      <translation>墨字の文章を点訳する</translation>
    </message>
    <message>
      <source>turn spaced kana into braille cells</source>
      <translation>分かち書きしたかなを点字にする</translation>
    </message>
    <message>
      <source>use a shared dictionary file where it lies</source>
      <translation>共有の辞書ファイルを、その場所に置いたまま使う</translation>
    </message>
    <message>
      <source>what to call it; default: the file's name</source>
      <translation>辞書の名前。省略するとファイル名</translation>
    </message>
    <message>
      <source>which volume, if the book has several</source>
      <translation>分冊のとき、何巻目か</translation>
    </message>
    <message>
      <source>write a dictionary as a file that Excel opens</source>
      <translation>辞書を Excel で開けるファイルに書き出す</translation>
    </message>
    <message>
      <source>write one JSON object a finding</source>
      <translation>指摘ごとに JSON を1行出力する</translation>
    </message>
    <message>
      <source>write one JSON object a line</source>
      <translation>1 行に 1 つの JSON オブジェクトを出力する</translation>
    </message>
    <message>
      <source>write one JSON object a shelf</source>
      <translation>書棚ごとに JSON を1行出力する</translation>
    </message>
    <message>
      <source>write one JSON object a spacing</source>
      <translation>分かち書きごとに JSON を1行出力する</translation>
    </message>
    <message>
      <source>{name} holds no dictionary entries</source>
      <translation>{name} には登録できる単語がありません</translation>
    </message>
    <message>
      <source>{name}, row {row} left out: {reason}</source>
      <translation>{name} の{row}行目を除きました: {reason}</translation>
    </message>
  </context>
</TS>
