<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>ui</name>
    <message>
      <source>&amp;Braille</source>
      <translation>点訳(&amp;B)</translation>
    </message>
    <message>
      <source>&amp;Devices</source>
      <translation>機器(&amp;D)</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>編集(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Review</source>
      <translation>校正(&amp;R)</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>ツール(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>表示(&amp;V)</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>暗い色</translation>
    </message>
    <message>
      <source>F&amp;ormat</source>
      <translation>書式(&amp;O)</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>パソコンの設定に合わせる</translation>
    </message>
    <message>
      <source>High contrast</source>
      <translation>ハイコントラスト</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>明るい色</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>置き換える</translation>
    </message>
    <message>
      <source>Something went wrong inside the program. Your work is still in the window and can be saved. The details were written to {path}.</source>
      <translation>プログラムの中で問題が起きました。作業内容は残っていて、保存できます。詳しい内容は {path} に記録しました。</translation>
    </message>
    <message>
      <source>Translate again</source>
      <translation>点訳のやり直し</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>点訳しています…</translation>
    </message>
    <message>
      <source>Typing</source>
      <translation>入力</translation>
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <translation>{name} はすでにあります。置き換えますか？</translation>
    </message>
  </context>
</TS>
