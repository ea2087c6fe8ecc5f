<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>devices.embossers</name>
    <message>
      <source>270, firmware 12 to 16</source>
      <translation>270（ファームウェア 12～16）</translation>
    </message>
    <message>
      <source>Also after a full page</source>
      <translation>最終行まであるページの後にも送る</translation>
    </message>
    <message>
      <source>Also after a page's last line</source>
      <translation>ページの最後の行の後にも送る</translation>
    </message>
    <message>
      <source>Bytes after a line</source>
      <translation>行末のコード</translation>
    </message>
    <message>
      <source>Bytes after a page</source>
      <translation>改ページのコード</translation>
    </message>
    <message>
      <source>Bytes after the job</source>
      <translation>印刷終了のコード</translation>
    </message>
    <message>
      <source>Bytes before the job</source>
      <translation>印刷開始のコード</translation>
    </message>
    <message>
      <source>Can emboss both sides itself</source>
      <translation>両面同時印刷ができる</translation>
    </message>
    <message>
      <source>Cells × lines set on the machine</source>
      <translation>本体で設定したマス数 × 行数</translation>
    </message>
    <message>
      <source>Dot patterns, whatever the machine's table</source>
      <translation>点のパターン（本体の点字表によらない）</translation>
    </message>
    <message>
      <source>Generic NABCC embosser</source>
      <translation>汎用 NABCC 点字プリンター</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>機種</translation>
    </message>
    <message>
      <source>Most cells in a line</source>
      <translation>1 行の最大マス数</translation>
    </message>
    <message>
      <source>Most lines on a page</source>
      <translation>1 ページの最大行数</translation>
    </message>
    <message>
      <source>Paper length in half inches</source>
      <translation>用紙の長さ（1/2 インチ単位）</translation>
    </message>
    <message>
      <source>Paper length in inches</source>
      <translation>用紙の長さ（インチ）</translation>
    </message>
    <message>
      <source>Paper length in mm (V3 only)</source>
      <translation>用紙の長さ（mm、V3 のみ）</translation>
    </message>
    <message>
      <source>Paper width in mm (V3 only)</source>
      <translation>用紙の幅（mm、V3 のみ）</translation>
    </message>
    <message>
      <source>Send cells as</source>
      <translation>点字の送り方</translation>
    </message>
    <message>
      <source>Set to emboss both sides itself</source>
      <translation>本体を両面同時印刷にしてある</translation>
    </message>
    <message>
      <source>Text, lines ended by CR LF</source>
      <translation>テキスト（行末は CR LF）</translation>
    </message>
    <message>
      <source>Text, lines ended by LF</source>
      <translation>テキスト（行末は LF）</translation>
    </message>
  </context>
</TS>
