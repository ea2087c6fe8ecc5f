<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui.display</name>
    <message>
      <source>&amp;Connect a pin display…</source>
      <translation>点字ディスプレイを接続(&amp;C)…</translation>
    </message>
    <message>
      <source>&amp;Disconnect the pin display</source>
      <translation>点字ディスプレイを切断(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Model:</source>
      <translation>機種(&amp;M):</translation>
    </message>
    <message>
      <source>&amp;On-screen pin display</source>
      <translation>画面上の点字ディスプレイ(&amp;O)</translation>
    </message>
    <message>
      <source>&amp;Port:</source>
      <translation>ポート(&amp;P):</translation>
    </message>
    <message>
      <source>&amp;Read a file on the pin display…</source>
      <translation>ファイルを点字ディスプレイで読む(&amp;R)…</translation>
    </message>
    <message>
      <source>A screen reader must let go of the display first. USB and Bluetooth are ports too.</source>
      <translation>スクリーンリーダーが使っているときは、先にそちらの接続を切ってください。USB や Bluetooth でもポートを選びます。</translation>
    </message>
    <message>
      <source>Back to the editor</source>
      <translation>編集に戻る</translation>
    </message>
    <message>
      <source>Cells:</source>
      <translation>マス数:</translation>
    </message>
    <message>
      <source>Connect a pin display</source>
      <translation>点字ディスプレイの接続</translation>
    </message>
    <message>
      <source>Identify the one on this port</source>
      <translation>このポートの機種を自動で判別</translation>
    </message>
    <message>
      <source>Leave the port empty for the BRLTTY on this computer, or type HOST:NUMBER.</source>
      <translation>このパソコンの BRLTTY を使うならポートは空欄にします。ほかは ホスト:番号 と入力します。</translation>
    </message>
    <message>
      <source>Line down</source>
      <translation>次の行</translation>
    </message>
    <message>
      <source>Line up</source>
      <translation>前の行</translation>
    </message>
    <message>
      <source>Looking for the pin display…</source>
      <translation>点字ディスプレイを探しています…</translation>
    </message>
    <message>
      <source>No pin display is connected.</source>
      <translation>点字ディスプレイは接続されていません。</translation>
    </message>
    <message>
      <source>Opening {name}…</source>
      <translation>{name} を開いています…</translation>
    </message>
    <message>
      <source>Page:</source>
      <translation>ページ:</translation>
    </message>
    <message>
      <source>Pan left</source>
      <translation>戻す</translation>
    </message>
    <message>
      <source>Pan right</source>
      <translation>進める</translation>
    </message>
    <message>
      <source>Pin display</source>
      <translation>点字ディスプレイ</translation>
    </message>
    <message>
      <source>Pins; the arrow keys pan and move by line</source>
      <translation>点字の表示。矢印キーで表示を進めたり行を移ったりします</translation>
    </message>
    <message>
      <source>Read a file on the pin display</source>
      <translation>ファイルを点字ディスプレイで読む</translation>
    </message>
  </context>
</TS>
