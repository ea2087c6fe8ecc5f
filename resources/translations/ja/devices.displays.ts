<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>devices.displays</name>
    <message>
      <source>Any other display, through BRLTTY</source>
      <translation>その他の機種（BRLTTY 経由）</translation>
    </message>
    <message>
      <source>BRLTTY wants its key, but {path} is unreadable or is not that key. Get permission to read it, or name the key file in BRLAPI_AUTH.</source>
      <translation>BRLTTY の鍵が必要ですが、{path} が読めないか、鍵が違います。読み取りの権限をもらうか、BRLAPI_AUTH に鍵のファイルを指定してください。</translation>
    </message>
    <message>
      <source>Cannot use BRLTTY at {address} ({cause}). Check that BRLTTY is running and has found the display.</source>
      <translation>{address} の BRLTTY を使えません（{cause}）。BRLTTY が動いていて、点字ディスプレイを認識しているか確かめてください。</translation>
    </message>
    <message>
      <source>Choose the port that the pin display is on.</source>
      <translation>点字ディスプレイをつないだポートを選んでください。</translation>
    </message>
    <message>
      <source>No pin display answered on {port}. Check that it is on and set to connect to a computer, and that the port is the right one.</source>
      <translation>{port} の点字ディスプレイから応答がありません。電源、パソコンと接続する設定、ポートを確かめてください。</translation>
    </message>
    <message>
      <source>The pin display was disconnected. Waiting for it.</source>
      <translation>点字ディスプレイとの接続が切れました。つながるのを待っています。</translation>
    </message>
    <message>
      <source>There is no pin display "{name}". Choose from: {names}</source>
      <translation>「{name}」という点字ディスプレイはありません。次から選んでください: {names}</translation>
    </message>
    <message>
      <source>Write BRLTTY's address as HOST:NUMBER or :NUMBER, such as :0.</source>
      <translation>BRLTTY のアドレスは ホスト:番号 または :番号 と書いてください（例 :0）。</translation>
    </message>
    <message>
      <source>error {code}</source>
      <translation>エラー {code}</translation>
    </message>
    <message>
      <source>it closed the connection</source>
      <translation>接続を切られました</translation>
    </message>
    <message>
      <source>it does not speak BrlAPI</source>
      <translation>BrlAPI ではありません</translation>
    </message>
    <message>
      <source>it has no display</source>
      <translation>点字ディスプレイがありません</translation>
    </message>
    <message>
      <source>no answer</source>
      <translation>応答がありません</translation>
    </message>
    <message>
      <source>the display has changed</source>
      <translation>点字ディスプレイが変わりました</translation>
    </message>
    <message>
      <source>{model}, {width} cells</source>
      <translation>{model}（{width} マス）</translation>
    </message>
  </context>
</TS>
