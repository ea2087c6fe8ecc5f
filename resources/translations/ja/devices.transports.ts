<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>devices.transports</name>
    <message>
      <source>"{port}" is not a port. Name a serial port, or file:PATH, tcp:HOST or queue:NAME.</source>
      <translation>「{port}」はポートではありません。シリアルポートの名前か、file:パス、tcp:ホスト、queue:名前 を指定してください。</translation>
    </message>
    <message>
      <source>Cannot connect to {address} ({cause}). Check the address, and that the embosser is on and not busy with another computer.</source>
      <translation>{address} に接続できません（{cause}）。アドレスと点字プリンターの電源、ほかのパソコンが使っていないかを確かめてください。</translation>
    </message>
    <message>
      <source>Even parity</source>
      <translation>偶数</translation>
    </message>
    <message>
      <source>Flow control</source>
      <translation>フロー制御</translation>
    </message>
    <message>
      <source>None</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>Odd parity</source>
      <translation>奇数</translation>
    </message>
    <message>
      <source>Parity</source>
      <translation>パリティ</translation>
    </message>
    <message>
      <source>Print queue</source>
      <translation>印刷キュー</translation>
    </message>
    <message>
      <source>Serial port</source>
      <translation>シリアルポート</translation>
    </message>
    <message>
      <source>Speed in baud</source>
      <translation>通信速度（bps）</translation>
    </message>
    <message>
      <source>Stop bits</source>
      <translation>ストップビット</translation>
    </message>
    <message>
      <source>The port {port} is in use. Close the other program that uses it, such as another braille editor or a screen reader, and try again.</source>
      <translation>ポート {port} は使用中です。ほかの点訳ソフトやスクリーンリーダーなど、このポートを使っているソフトを閉じてから、やり直してください。</translation>
    </message>
    <message>
      <source>The port {port} is the book's own file.</source>
      <translation>ポート {port} は、この本のファイルそのものです。</translation>
    </message>
    <message>
      <source>The port {port} was not found. Check the cable and the power, then choose a port from the list (tenji devices).</source>
      <translation>ポート {port} が見つかりません。ケーブルと電源を確かめ、一覧（tenji devices）からポートを選んでください。</translation>
    </message>
    <message>
      <source>The port {port} was not found. To write to a file, use file:{port}</source>
      <translation>ポート {port} が見つかりません。ファイルに書き出すには file:{port} と指定してください</translation>
    </message>
    <message>
      <source>The print queue {queue} did not take the job ({cause}). Check its name and state in the system's printer settings.</source>
      <translation>印刷キュー {queue} がデータを受け付けませんでした（{cause}）。システムのプリンター設定で名前と状態を確かめてください。</translation>
    </message>
    <message>
      <source>Write a network port as tcp:HOST or tcp:HOST:NUMBER.</source>
      <translation>ネットワークのポートは tcp:ホスト または tcp:ホスト:番号 と書いてください。</translation>
    </message>
    <message>
      <source>You have no permission to use the port {port}. Ask for it to be given; on Linux, run "sudo usermod -aG dialout $USER" and log in again.</source>
      <translation>ポート {port} を使う権限がありません。管理者に頼んでください。Linux では「sudo usermod -aG dialout $USER」を実行してログインし直します。</translation>
    </message>
    <message>
      <source>no answer</source>
      <translation>応答がありません</translation>
    </message>
    <message>
      <source>{port} is not a serial port, or refuses these settings ({cause}). Check the port, speed and parity; to write to a file, put file: before its name.</source>
      <translation>{port} はシリアルポートでないか、この設定を使えません（{cause}）。ポート、通信速度、パリティを確かめてください。ファイルに書くには名前の前に file: を付けます。</translation>
    </message>
    <message>
      <source>{program} is missing; install CUPS</source>
      <translation>{program} がありません。CUPS をインストールしてください</translation>
    </message>
  </context>
</TS>
