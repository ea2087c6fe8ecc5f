<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>base</name>
    <message>
      <source>Cannot read {path}: {cause}</source>
      <translation>{path} を読めません：{cause}</translation>
    </message>
    <message>
      <source>Cannot write {path}: {cause}</source>
      <translation>{path} に書き込めません: {cause}</translation>
    </message>
    <message>
      <source>Unknown text encoding: {encoding}</source>
      <translation>文字コードの名前が不明です：{encoding}</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>フォルダーです</translation>
    </message>
    <message>
      <source>it is read-only, forbidden or open in another program</source>
      <translation>読み取り専用か、権限がないか、ほかのプログラムで開いています</translation>
    </message>
    <message>
      <source>no such file or folder</source>
      <translation>ファイルまたはフォルダーがありません</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>ディスクに空きがありません</translation>
    </message>
    <message>
      <source>{character} cannot be written in {encoding}; choose UTF-8</source>
      <translation>{character} は {encoding} では保存できません。UTF-8を選んでください</translation>
    </message>
    <message>
      <source>{error} The default settings are used this time.</source>
      <translation>{error} 今回は初期設定で起動します。</translation>
    </message>
    <message>
      <source>{error}. The default settings are used; the old file is kept as {name}.</source>
      <translation>{error}。初期設定で起動します。元のファイルは {name} として残してあります。</translation>
    </message>
    <message>
      <source>{name} is a workbook; save it as CSV first</source>
      <translation>{name} は表計算ソフトのブックです。CSV形式で保存し直してください</translation>
    </message>
    <message>
      <source>{name} is cut short in the middle of a character</source>
      <translation>{name} は文字の途中で切れています</translation>
    </message>
    <message>
      <source>{name} is damaged or cut short</source>
      <translation>{name} は壊れているか、途中で切れています</translation>
    </message>
    <message>
      <source>{name} is not text, or is in an unknown encoding</source>
      <translation>{name} はテキストではないか、文字コードを判別できません</translation>
    </message>
    <message>
      <source>{name} was saved by a newer tenji-editor (format {found}; this one reads up to {supported}). Update the program. The file has not been changed.</source>
      <translation>{name} は新しい tenji-editor で保存されています（形式 {found}。この版で読めるのは {supported} までです）。プログラムを更新してください。ファイルは変更していません。</translation>
    </message>
    <message>
      <source>{name}, line {line}: not valid {encoding}; the file is damaged or mixes encodings</source>
      <translation>{name} の {line} 行目を {encoding} として読めません。ファイルが壊れているか、文字コードが混在しています</translation>
    </message>
    <message>
      <source>{name}, row {row}: a quotation mark is not closed</source>
      <translation>{name} の {row} 行目：引用符が閉じていません</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {size} MB</source>
      <translation>{path} は上限の {size} MB を超えています</translation>
    </message>
  </context>
</TS>
