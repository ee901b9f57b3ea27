<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <!-- Translated by a language model, and not yet reviewed by a native-speaking engineer. -->
  <context>
    <name>mscpso</name>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, as ENGINE asks.</source>
      <translation>La búsqueda usa EPANET, como pide ENGINE.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, because closed links cut off part of the network.</source>
      <translation>La búsqueda usa EPANET, porque hay líneas cerradas que aíslan parte de la red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, which is quicker with this many loops.</source>
      <translation>La búsqueda usa EPANET, que es más rápido con tantas mallas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, because the batched solver does not reproduce its heads here.</source>
      <translation>La búsqueda usa EPANET, porque el cálculo por lotes no reproduce sus alturas en esta red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on the batched solver. EPANET certifies its designs.</source>
      <translation>La búsqueda usa el cálculo por lotes. EPANET certifica los diseños.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, because every time step of the period is checked.</source>
      <translation>La búsqueda usa EPANET, porque se comprueban todos los instantes del período.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, because the model has valves, controls or emitters.</source>
      <translation>La búsqueda usa EPANET, porque el modelo tiene válvulas, controles o emisores.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/hydraulics/engine_choice.py" />
      <source>The search runs on EPANET, because a tank starts full or empty, which may shut its pipes.</source>
      <translation>La búsqueda usa EPANET, porque un depósito empieza lleno o vacío, lo que puede cerrar sus tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/i18n.py" />
      <source>1,000.5</source>
      <translation>1.000,5</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inp_run.py" />
      <source>The run was cancelled. Nothing was written.</source>
      <translation>Se canceló la ejecución. No se escribió nada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/epanet_2_3.py" />
      <source>{feature} is a feature of EPANET 2.3, and designs are checked with EPANET 2.2.</source>
      <translation>{feature} es una función de EPANET 2.3, y los diseños se comprueban con EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/epanet_2_3.py" />
      <source>With this flow unit EPANET 2.2 reads the file's pressures in {unit}, and so does this run.</source>
      <translation>Con esta unidad de caudal, EPANET 2.2 lee las presiones del archivo en {unit}, y esta ejecución también.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/load.py" />
      <source>WNTR cannot hold {name} as EPANET reads it, so it can be sized but not imported or used as a template: {cause}</source>
      <translation>WNTR no representa {name} como lo lee EPANET, así que se puede dimensionar, pero no importar ni usar como plantilla: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/load.py" />
      <source>The WNTR model of {name} differs from EPANET's reading in: {facts}. Designs are checked with EPANET's reading, but imported layers and templates take WNTR's.</source>
      <translation>El modelo WNTR de {name} difiere de la lectura de EPANET en: {facts}. Los diseños se comprueban con la lectura de EPANET, pero las capas importadas y las plantillas usan la de WNTR.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/load.py" />
      <source>{name} is an EPANET project. In EPANET, use File &gt; Export &gt; Network to get its INP file.</source>
      <translation>{name} es un proyecto de EPANET. En EPANET, use Archivo &gt; Exportar &gt; Red para obtener su archivo INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/load.py" />
      <source>EPANET reports: {message}</source>
      <translation>EPANET informa: {message}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/load.py" />
      <source>The file has no [END] line, so it may be cut off.</source>
      <translation>El archivo no tiene la línea [END], así que puede estar truncado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/rows.py" />
      <source>{name}, line {line} (“{text}”): {cause}</source>
      <translation>{name}, línea {line} (“{text}”): {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} is larger than the limit of {limit} links.</source>
      <translation>{name} supera el límite de {limit} líneas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} is not an EPANET INP file: it has no section such as [PIPES]. In EPANET, use File &gt; Export &gt; Network.</source>
      <translation>{name} no es un archivo INP de EPANET: no tiene ninguna sección como [PIPES]. En EPANET, use Archivo &gt; Exportar &gt; Red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET has no section of this name. Correct its spelling.</source>
      <translation>EPANET no tiene una sección con este nombre. Corrija su escritura.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET has no section of this name, so it is left out.</source>
      <translation>EPANET no tiene una sección con este nombre, así que se omite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} looks cut off: it stops without [END]. If it is whole, add that line.</source>
      <translation>{name} parece truncado: termina sin [END]. Si está completo, añada esa línea.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} has no [END] line. Check that it was not cut off.</source>
      <translation>{name} no tiene la línea [END]. Compruebe que no esté truncado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} has no UNITS option, so it is read as EPANET does: in GPM, feet and inches.</source>
      <translation>{name} no tiene la opción UNITS, así que se lee como en EPANET: en GPM, pies y pulgadas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>“{value}” is not a usable number.</source>
      <translation>“{value}” no es un número válido.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET needs a decimal point in “{value}”.</source>
      <translation>EPANET exige punto decimal en “{value}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} has no junctions.</source>
      <translation>{name} no tiene nudos de consumo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} has no source: it needs a reservoir or a tank.</source>
      <translation>{name} no tiene fuente: necesita un embalse o un depósito.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name} has no pipes.</source>
      <translation>{name} no tiene tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>There is no node {node}.</source>
      <translation>No existe el nudo {node}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>The roughness must be above zero.</source>
      <translation>La rugosidad debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>This is not a usable time.</source>
      <translation>Este no es un tiempo válido.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET reads a row that starts with MULT as the demand multiplier.</source>
      <translation>EPANET lee una fila que empieza por MULT como el factor de demanda.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>{name}: rule {rule} needs an IF and a THEN line.</source>
      <translation>{name}: la regla {rule} necesita una línea IF y una THEN.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>The line holds a no-break or other special space, which EPANET misreads. Type it anew.</source>
      <translation>La línea contiene un espacio de no separación u otro espacio especial, que EPANET lee mal. Escríbala de nuevo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET needs a space, and nothing else, between an option and its value.</source>
      <translation>EPANET exige un espacio, y nada más, entre una opción y su valor.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>The line, or a word in it, is too long for EPANET.</source>
      <translation>La línea, o una palabra de ella, es demasiado larga para EPANET.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>This line of a rule is incomplete.</source>
      <translation>Esta línea de una regla está incompleta.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>The id is longer than EPANET's limit of {limit} bytes. In UTF-8 an accented letter takes two.</source>
      <translation>El id supera el límite de {limit} bytes de EPANET. En UTF-8, una letra acentuada ocupa dos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET reads only the first {limit} words of a line, and so does this run.</source>
      <translation>EPANET solo lee las primeras {limit} palabras de una línea, y esta ejecución también.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>EPANET 2.2 ignores the minor loss and status of a pipe with extra columns, and so does this run.</source>
      <translation>EPANET 2.2 ignora la pérdida menor y el estado de una tubería con columnas de más, y esta ejecución también.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/inp/validation.py" />
      <source>This id is already used on line {line}.</source>
      <translation>Este id ya se usa en la línea {line}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>{name} has more sizes than the limit of {limit}.</source>
      <translation>{name} tiene más diámetros que el límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The catalogue {name} is empty: it has no sizes.</source>
      <translation>El catálogo {name} está vacío: no tiene diámetros.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>{name}: the column “{header}” is read in millimetres.</source>
      <translation>{name}: la columna “{header}” se lee en milímetros.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>A size needs both a diameter and a cost.</source>
      <translation>Cada fila necesita un diámetro y un costo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The diameter must be above zero. To keep a pipe, use the action replace or parallel.</source>
      <translation>El diámetro debe ser mayor que cero. Para conservar una tubería, use la acción replace o parallel.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The size {size} has another price in row {row}. Remove one, or name their series.</source>
      <translation>El diámetro {size} tiene otro precio en la fila {row}. Quite uno o indique sus series.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The size {size} has another roughness in row {row}. Remove one, or name their series.</source>
      <translation>El diámetro {size} tiene otra rugosidad en la fila {row}. Quite uno o indique sus series.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The size {size} costs nothing.</source>
      <translation>El diámetro {size} tiene costo cero.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The larger size {large} costs less ({low}) than {small} ({high}). Check the prices.</source>
      <translation>El diámetro mayor {large} cuesta menos ({low}) que {small} ({high}). Revise los precios.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>“{header}” is taken as the internal diameter, which may differ from the nominal one.</source>
      <translation>“{header}” se toma como diámetro interior, que puede diferir del nominal.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The sizes run from {low} to {high}. If they are in metres, name the column diameter_m.</source>
      <translation>Los diámetros van de {low} a {high}. Si están en metros, llame a la columna diameter_m.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The sizes run from {low} to {high}. If they are in inches, name the column diameter_in.</source>
      <translation>Los diámetros van de {low} a {high}. Si están en pulgadas, llame a la columna diameter_in.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The sizes run from {low} to {high}. If they are in millimetres, name the column diameter_mm.</source>
      <translation>Los diámetros van de {low} a {high}. Si están en milímetros, llame a la columna diameter_mm.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The sizes run from {low} to {high}, which is unusual for water pipes.</source>
      <translation>Los diámetros van de {low} a {high}, lo que es inusual en redes de agua.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/catalog.py" />
      <source>The roughness {value:g} seems to belong to another formula: the network uses {formula}, where {low:g} to {high:g} is usual.</source>
      <translation>La rugosidad {value:g} parece ser de otra fórmula: la red usa {formula}, donde lo habitual es de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/cells.py" />
      <source>{name} is an old or password-protected Excel file. Save it as XLSX or CSV.</source>
      <translation>{name} es un archivo de Excel antiguo o protegido con contraseña. Guárdelo como XLSX o CSV.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/cells.py" />
      <source>{name}, row {row}: a quotation mark is not closed, or a cell is too long.</source>
      <translation>{name}, fila {row}: hay comillas sin cerrar o una celda demasiado larga.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/cells.py" />
      <source>{name} declares a separator that cannot be used.</source>
      <translation>{name} declara un separador que no se puede usar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where}: {node} is a reservoir or tank. Those have no pressure limit.</source>
      <translation>{where}: {node} es un embalse o un depósito. Estos no tienen límite de presión.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where}: {link} is a pump or valve. Only pipes are sized.</source>
      <translation>{where}: {link} es una bomba o una válvula. Solo se dimensionan tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>There are more load cases than the limit of {limit}.</source>
      <translation>Hay más escenarios que el límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>The row needs the name of its load case.</source>
      <translation>La fila necesita el nombre de su escenario.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where} changes nothing, so it is left out.</source>
      <translation>{where} no cambia nada, así que se omite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{name} has no rows.</source>
      <translation>{name} no tiene filas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>The row has no id.</source>
      <translation>La fila no tiene id.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where}: the network has no node “{node}”.</source>
      <translation>{where}: la red no tiene el nudo “{node}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where}: {node} is a reservoir or tank, not a junction.</source>
      <translation>{where}: {node} es un embalse o un depósito, no un nudo de consumo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>The network has no pipe “{pipe}”.</source>
      <translation>La red no tiene la tubería “{pipe}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>The catalogue has no series “{series}”. Its series are: {known}.</source>
      <translation>El catálogo no tiene la serie “{series}”. Sus series son: {known}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>The minimum pressure ({low}) is above the maximum ({high}).</source>
      <translation>La presión mínima ({low}) es mayor que la máxima ({high}).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where} gives another {column} than {earlier}. The later row is used.</source>
      <translation>{where} da un valor de {column} distinto del de {earlier}. Se usa la última fila.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>{where}: “{value}” could be any of the ids {ids}. Write it as text, exactly.</source>
      <translation>{where}: “{value}” podría ser cualquiera de los ids {ids}. Escríbalo como texto, exactamente.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/read.py" />
      <source>The action must be one of {actions}, not “{action}”.</source>
      <translation>La acción debe ser una de estas: {actions}, no “{action}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>Several sheets could be the {table} table. {name} is used.</source>
      <translation>Varias hojas podrían ser la tabla {table}. Se usa {name}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name} is empty.</source>
      <translation>{name} está vacío.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name} needs a column named {column}. Its header is: {found}.</source>
      <translation>{name} necesita una columna llamada {column}. Su encabezado es: {found}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name} needs one of the columns {columns}. Its header is: {found}.</source>
      <translation>{name} necesita una de las columnas {columns}. Su encabezado es: {found}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name}: the column “{header}” is not understood. If it is {column}, name it so; if not, remove it.</source>
      <translation>{name}: no se entiende la columna “{header}”. Si es {column}, llámela así; si no, quítela.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name}: the column “{header}” is not read. If it is {column}, name it so.</source>
      <translation>{name}: la columna “{header}” no se lee. Si es {column}, llámela así.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name}: both “{first}” and “{second}” could be {column}. Remove or rename one.</source>
      <translation>{name}: tanto “{first}” como “{second}” podrían ser {column}. Quite o renombre una.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name}: “{header}” is taken as the column {column}.</source>
      <translation>{name}: “{header}” se toma como la columna {column}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>It has more cells than the header. Put numbers that hold a comma in quotes.</source>
      <translation>Tiene más celdas que el encabezado. Ponga entre comillas los números con coma.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{name}, row {row}</source>
      <translation>{name}, fila {row}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{where} (“{text}”) is taken for a note and left out.</source>
      <translation>{where} (“{text}”) se toma como una nota y se omite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{column} is “{value}”, which could mean {large} or {small}. Write it as one of those.</source>
      <translation>{column} es “{value}”, que puede significar {large} o {small}. Escríbalo de una de esas formas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{column} must be a number, not “{value}”.</source>
      <translation>{column} debe ser un número, no “{value}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/rows.py" />
      <source>{column} must not be negative, but is {value}.</source>
      <translation>{column} no puede tener un valor negativo, pero es {value}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/workbooks.py" />
      <source>{name} is larger than the limit of {rows} rows, {cells} cells or {size} MB unpacked.</source>
      <translation>{name} supera el límite de {rows} filas, {cells} celdas o {size} MB sin comprimir.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/workbooks.py" />
      <source>{name} is not an XLSX or ODS file, or it is damaged.</source>
      <translation>{name} no es un archivo XLSX u ODS, o está dañado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/tables/workbooks.py" />
      <source>a date ({value})</source>
      <translation>una fecha ({value})</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/text.py" />
      <source>{path} is not a file.</source>
      <translation>{path} no es un archivo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/text.py" />
      <source>{path} is larger than the limit of {limit} MB.</source>
      <translation>{path} supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/text.py" />
      <source>The file {path} does not exist.</source>
      <translation>El archivo {path} no existe.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/text.py" />
      <source>{path} cannot be read: {cause}</source>
      <translation>No se puede leer {path}: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/text.py" />
      <source>{name} is not a text file: it is binary, damaged or cut off.</source>
      <translation>{name} no es un archivo de texto: es binario, o está dañado o truncado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/wntr_model/write.py" />
      <source>EPANET cannot give junction {node} several demands, as its id starts with MULT.</source>
      <translation>EPANET no admite varias demandas en el nudo {node}, pues su id empieza por MULT.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/inputs/wntr_model/write.py" />
      <source>The template's [{section}] is in {units}, so the flow unit must be too.</source>
      <translation>La sección [{section}] de la plantilla está en {units}, así que la unidad de caudal también debe estarlo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Id</source>
      <translation>Id</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Violation</source>
      <translation>Violación</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>From node</source>
      <translation>Nudo inicial</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>To node</source>
      <translation>Nudo final</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Length</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Action</source>
      <translation>Acción</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Existing diameter</source>
      <translation>Diámetro existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>New diameter</source>
      <translation>Diámetro nuevo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>New roughness</source>
      <translation>Rugosidad nueva</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Size</source>
      <translation>Designación</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Change</source>
      <translation>Cambio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Existing cost</source>
      <translation>Costo existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>New cost</source>
      <translation>Costo nuevo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Cost difference</source>
      <translation>Diferencia de costo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Flow</source>
      <translation>Caudal</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Existing velocity</source>
      <translation>Velocidad existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Velocity</source>
      <translation>Velocidad</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Unit headloss</source>
      <translation>Pérdida de carga unitaria</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Type</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Demand</source>
      <translation>Demanda</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Head</source>
      <translation>Altura piezométrica</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Existing pressure</source>
      <translation>Presión existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Pressure</source>
      <translation>Presión</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Minimum pressure</source>
      <translation>Presión mínima</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Pressure margin</source>
      <translation>Margen de presión</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Worst case</source>
      <translation>Peor escenario</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Larger</source>
      <translation>Mayor</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Smaller</source>
      <translation>Menor</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>Unchanged</source>
      <translation>Sin cambio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/fields.py" />
      <source>New pipe</source>
      <translation>Tubería nueva</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/inp_writer.py" />
      <source>The new pipe {pipe} cannot be named in this INP file.</source>
      <translation>No se puede nombrar la tubería nueva {pipe} en este archivo INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/quantities.py" />
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/quantities.py" />
      <source>Existing length</source>
      <translation>Longitud existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/quantities.py" />
      <source>New length</source>
      <translation>Longitud nueva</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/quantities.py" />
      <source>Length to buy</source>
      <translation>Longitud por comprar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Existing sizes</source>
      <translation>Diámetros existentes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>This design</source>
      <translation>Este diseño</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Cost comparison</source>
      <translation>Comparación de costos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Slave swarm {number}</source>
      <translation>Enjambre esclavo {number}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Master swarm</source>
      <translation>Enjambre maestro</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Cheapest feasible design</source>
      <translation>Diseño factible más barato</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Iteration</source>
      <translation>Iteración</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>Cost by iteration</source>
      <translation>Costo por iteración</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/charts.py" />
      <source>A swarm's cost includes its penalty for broken limits. Higher costs are drawn at the top.</source>
      <translation>El costo de un enjambre incluye su penalización por límites incumplidos. Los costos mayores se dibujan en el borde superior.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/markup.py" />
      <source>The first {shown} of {count} are shown.</source>
      <translation>Se muestran los primeros {shown} de {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Map of the design</source>
      <translation>Mapa del diseño</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Reservoir or tank</source>
      <translation>Embalse o depósito</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Pump or valve</source>
      <translation>Bomba o válvula</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Node outside a limit</source>
      <translation>Nudo fuera de un límite</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Pipe outside a limit</source>
      <translation>Tubería fuera de un límite</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Pipes show their diameter in {unit}, and nodes their id.</source>
      <translation>Las tuberías muestran su diámetro en {unit}, y los nudos, su id.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/network_map.py" />
      <source>Nodes with no coordinates are placed schematically.</source>
      <translation>Los nudos sin coordenadas se ubican de forma esquemática.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Pipe sizing report</source>
      <translation>Informe de dimensionamiento de tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Network check report</source>
      <translation>Informe de comprobación de la red</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Why the limits are not met</source>
      <translation>Por qué no se cumplen los límites</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Convergence</source>
      <translation>Convergencia</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>All pressures and flows in this report come from a simulation by EPANET.</source>
      <translation>Todas las presiones y caudales de este informe proceden de una simulación con EPANET.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Feasible</source>
      <translation>Factible</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Not feasible</source>
      <translation>No factible</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Cost of the works</source>
      <translation>Costo de las obras</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Cost of the existing sizes</source>
      <translation>Costo de los diámetros existentes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Saving</source>
      <translation>Ahorro</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Extra cost</source>
      <translation>Costo adicional</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Violations, before and after</source>
      <translation>Violaciones, antes y después</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Violations</source>
      <translation>Violaciones</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>Both are priced with the same catalogue, as if the pipes were laid new.</source>
      <translation>Ambos se valoran con el mismo catálogo, como si las tuberías se instalaran nuevas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>The existing sizes do not meet the limits.</source>
      <translation>Los diámetros existentes no cumplen los límites.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/page.py" />
      <source>This design does not meet the limits, so the difference is not a saving.</source>
      <translation>Este diseño no cumple los límites, así que la diferencia no es un ahorro.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Roughness</source>
      <translation>Rugosidad</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Price</source>
      <translation>Precio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Costs are in the catalogue's currency.</source>
      <translation>Los costos están en la moneda del catálogo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Pipes that stay in the ground cost nothing.</source>
      <translation>Las tuberías que se conservan no tienen costo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Bill of quantities</source>
      <translation>Cantidades de obra</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Limit</source>
      <translation>Límite</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Nodes with the least pressure to spare</source>
      <translation>Nudos con menor margen de presión</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Pipe schedule</source>
      <translation>Relación de tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Existing network</source>
      <translation>Red existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Todini's index is the share of the available surplus power that reaches the nodes as pressure above their minimum. Cheaper networks have less in reserve for a burst or for growth.</source>
      <translation>El índice de Todini es la fracción de la potencia excedente disponible que llega a los nudos como presión por encima de la mínima. Las redes más baratas tienen menos reserva ante una rotura o el crecimiento.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Resilience</source>
      <translation>Resiliencia</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Todini's index</source>
      <translation>Índice de Todini</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Network</source>
      <translation>Red</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Nodes</source>
      <translation>Nudos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Pipes</source>
      <translation>Tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Headloss formula</source>
      <translation>Fórmula de pérdida de carga</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Load cases checked</source>
      <translation>Escenarios comprobados</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Time steps checked</source>
      <translation>Instantes comprobados</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>The whole period</source>
      <translation>Todo el período</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Time zero</source>
      <translation>Instante inicial</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>SHA-256 of the file</source>
      <translation>SHA-256 del archivo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Software</source>
      <translation>Programas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>How to repeat this run</source>
      <translation>Cómo repetir esta ejecución</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Parameters that are not listed have their default value.</source>
      <translation>Los parámetros no listados tienen su valor predeterminado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Layers</source>
      <translation>Capas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/report/sections.py" />
      <source>Pipe catalogue</source>
      <translation>Catálogo de tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/schematic.py" />
      <source>Nodes with no coordinates are drawn near their neighbours ({count}): {ids}</source>
      <translation>Los nudos sin coordenadas se dibujan cerca de sus vecinos ({count}): {ids}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/schematic.py" />
      <source>The network has no coordinates, so it is drawn as a schematic, not to scale.</source>
      <translation>La red no tiene coordenadas, así que se dibuja como un esquema, sin escala.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/staging.py" />
      <source>Cannot write {path}: {cause}</source>
      <translation>No se puede escribir {path}: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/staging.py" />
      <source>{path} is an input of this run. Choose another place for the output.</source>
      <translation>{path} es una entrada de esta ejecución. Elija otro lugar para la salida.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/staging.py" />
      <source>Two outputs would both be written to {path}.</source>
      <translation>Dos salidas se escribirían en {path}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/staging.py" />
      <source>It is a folder or a device, not a file.</source>
      <translation>Es una carpeta o un dispositivo, no un archivo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/staging.py" />
      <source>The earlier file is now {path}.</source>
      <translation>El archivo anterior es ahora {path}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The network meets every limit as it is. Its pipes are priced at {cost}.</source>
      <translation>La red cumple todos los límites tal como está. Sus tuberías se valoran en {cost}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The network does not meet the limits. Nodes and pipes outside a limit: {count}.</source>
      <translation>La red no cumple los límites. Nudos y tuberías fuera de un límite: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>No design was found that meets every limit. The closest one costs {cost}. Nodes and pipes outside a limit: {count}.</source>
      <translation>No se encontró un diseño que cumpla todos los límites. El más cercano cuesta {cost}. Nudos y tuberías fuera de un límite: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The network meets every limit as it is. No works are needed.</source>
      <translation>La red cumple todos los límites tal como está. No se necesitan obras.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The design meets every limit. The works cost {cost}.</source>
      <translation>El diseño cumple todos los límites. Las obras cuestan {cost}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The design meets every limit and costs {cost}.</source>
      <translation>El diseño cumple todos los límites y cuesta {cost}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The design meets every limit and costs {cost}, {percent}% less than the existing sizes.</source>
      <translation>El diseño cumple todos los límites y cuesta {cost}, un {percent}% menos que los diámetros existentes.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The design meets every limit and costs {cost}, {percent}% more than the existing sizes.</source>
      <translation>El diseño cumple todos los límites y cuesta {cost}, un {percent}% más que los diámetros existentes.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The search reached its time limit, so a cheaper design may exist.</source>
      <translation>La búsqueda alcanzó su límite de tiempo, así que puede existir un diseño más barato.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>The search was stopped early, so a cheaper design may exist.</source>
      <translation>La búsqueda se interrumpió, así que puede existir un diseño más barato.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/summary.py" />
      <source>It is proven that no cheaper design meets the limits.</source>
      <translation>Está demostrado que ningún diseño más barato cumple los límites.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/values.py" />
      <source>Saving (%)</source>
      <translation>Ahorro (%)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/values.py" />
      <source>Meets every limit</source>
      <translation>Cumple todos los límites</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/values.py" />
      <source>Nodes and pipes outside a limit</source>
      <translation>Nudos y tuberías fuera de un límite</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/values.py" />
      <source>Nodes and pipes outside a limit in the existing network</source>
      <translation>Nudos y tuberías fuera de un límite en la red existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/values.py" />
      <source>Designs evaluated</source>
      <translation>Diseños evaluados</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/outputs/values.py" />
      <source>Search time (s)</source>
      <translation>Tiempo de búsqueda (s)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Internal diameter and cost per length of each size, and optionally its roughness.</source>
      <translation>Diámetro interior y costo por longitud de cada tubería y, opcionalmente, su rugosidad.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The lowest pressure allowed at a junction.</source>
      <translation>La menor presión permitida en un nudo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Maximum pressure</source>
      <translation>Presión máxima</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The highest pressure allowed at any junction.</source>
      <translation>La mayor presión permitida en cualquier nudo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Minimum velocity</source>
      <translation>Velocidad mínima</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The lowest velocity allowed in any open pipe, in every load case.</source>
      <translation>La menor velocidad permitida en cualquier tubería abierta, en todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Maximum velocity</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The highest velocity allowed in any pipe, in every load case.</source>
      <translation>La mayor velocidad permitida en cualquier tubería, en todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Maximum unit headloss</source>
      <translation>Pérdida de carga unitaria máxima</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The highest headloss per length allowed in any pipe, in every load case.</source>
      <translation>La mayor pérdida de carga por longitud permitida en cualquier tubería, en todos los escenarios.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Units</source>
      <translation>Unidades</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Of the limits and results. metric: m, mm, m/s, m/km. us: psi, ft, in, ft/s, ft/kft. auto: by the network's flow unit. Flows are always in the network's flow unit.</source>
      <translation>De los límites y los resultados. metric: m, mm, m/s, m/km. us: psi, ft, in, ft/s, ft/kft. auto: según la unidad de caudal de la red. Los caudales van siempre en la unidad de caudal de la red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Minimum pressure holds at</source>
      <translation>La presión mínima rige en</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>demand: at junctions with demand, and zero at the others. all: at every junction.</source>
      <translation>demand: en los nudos con demanda, y cero en los demás. all: en todos los nudos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>snapshot: time zero. extended: every time step. auto: extended where the model has a duration.</source>
      <translation>snapshot: instante inicial. extended: todos los instantes. auto: extended si el modelo tiene duración.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Default action</source>
      <translation>Acción predeterminada</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>For pipes with no action of their own. size: any catalogue size. fixed: as it is. replace: keep it for free or buy any size. parallel: keep it, with or without a new twin.</source>
      <translation>Para tuberías sin acción propia. size: cualquier diámetro del catálogo. fixed: tal como está. replace: conservarla sin costo o comprar cualquier diámetro. parallel: conservarla, con o sin una tubería nueva en paralelo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Limits per node</source>
      <translation>Límites por nudo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Columns: id, and any of min_pressure, max_pressure, min_head.</source>
      <translation>Columnas: id y cualquiera de min_pressure, max_pressure, min_head.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Options per pipe</source>
      <translation>Opciones por tubería</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Columns: id, and any of action, series, group, cost_factor.</source>
      <translation>Columnas: id y cualquiera de action, series, group, cost_factor.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Load cases</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Columns: case, node, and any of demand_factor, extra_demand, min_pressure, max_pressure, closed_pipe. The model as given is always checked too.</source>
      <translation>Columnas: case, node y cualquiera de demand_factor, extra_demand, min_pressure, max_pressure, closed_pipe. El modelo original también se comprueba siempre.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Fire flow</source>
      <translation>Caudal de incendio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Adds one load case per hydrant, with this flow drawn there.</source>
      <translation>Añade un escenario por hidrante, con este caudal extraído en él.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Pressure during a fire</source>
      <translation>Presión durante el incendio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The minimum pressure in the fire cases. Without it the usual minimum holds.</source>
      <translation>La presión mínima en los escenarios de incendio. Sin ella, rige la mínima habitual.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Hydrants</source>
      <translation>Hidrantes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Junction ids, separated by commas. None means every junction with demand.</source>
      <translation>Ids de nudos, separados por comas. Vacío significa todos los nudos con demanda.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>hybrid finds the cheapest designs. The others are the published swarm methods, for comparison.</source>
      <translation>hybrid encuentra los diseños más baratos. Los demás son los métodos de enjambre publicados, para comparar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Effort</source>
      <translation>Esfuerzo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>How long the hybrid method keeps looking for a cheaper design.</source>
      <translation>Cuánto tiempo sigue el método híbrido buscando un diseño más barato.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The same seed and inputs give the same design, unless a time limit cuts in.</source>
      <translation>La misma semilla y las mismas entradas dan el mismo diseño, salvo que se alcance el límite de tiempo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Time limit (s)</source>
      <translation>Límite de tiempo (s)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The search then stops and returns the best design so far.</source>
      <translation>La búsqueda se detiene entonces y devuelve el mejor diseño hasta el momento.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Particles per swarm</source>
      <translation>Partículas por enjambre</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Automatic: pipes times sizes over 3 (Eq. 30), at most 200.</source>
      <translation>Automático: tuberías por diámetros, entre 3 (Ec. 30), hasta 200.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Automatic: 250. In the hybrid method it is the length of each flight of the swarms.</source>
      <translation>Automático: 250. En el método híbrido es la duración de cada vuelo de los enjambres.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Slave swarms</source>
      <translation>Enjambres esclavos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The number of swarms beside the master.</source>
      <translation>El número de enjambres además del maestro.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>First inertia weight</source>
      <translation>Peso de inercia inicial</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The inertia weight in the first iteration (Eq. 29).</source>
      <translation>El peso de inercia en la primera iteración (Ec. 29).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Last inertia weight</source>
      <translation>Peso de inercia final</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The inertia weight that the decay tends to (Eq. 29).</source>
      <translation>El peso de inercia al que tiende el decaimiento (Ec. 29).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Inertia decay</source>
      <translation>Decaimiento de la inercia</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The factor λ by which the inertia weight decays in each iteration (Eq. 29).</source>
      <translation>El factor λ con que decae el peso de inercia en cada iteración (Ec. 29).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Pull of a particle's best (c1)</source>
      <translation>Atracción del mejor de la partícula (c1)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The cognitive acceleration coefficient.</source>
      <translation>El coeficiente de aceleración cognitivo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Pull of a swarm's leader (c2)</source>
      <translation>Atracción del líder del enjambre (c2)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The social acceleration coefficient.</source>
      <translation>El coeficiente de aceleración social.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Pull between swarms (c3)</source>
      <translation>Atracción entre enjambres (c3)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The acceleration coefficient that links the master and the slave swarms.</source>
      <translation>El coeficiente de aceleración que une el enjambre maestro con los esclavos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Largest step</source>
      <translation>Paso máximo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The velocity limit, as a diameter. Automatic: 3/4 of the widest gap between sizes (Eq. 31).</source>
      <translation>El límite de velocidad de la partícula, como diámetro. Automático: 3/4 del mayor salto entre diámetros (Ec. 31).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Penalty per violation</source>
      <translation>Penalización por violación</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Automatic: 90% of the bound in Eq. 33.</source>
      <translation>Automático: 90% de la cota de la Ec. 33.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Radius of the polar start</source>
      <translation>Radio de la inicialización polar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>The share ψ of the distance between the two polar points (Eq. 16).</source>
      <translation>La fracción ψ de la distancia entre los dos puntos polares (Ec. 16).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Start from two polar points</source>
      <translation>Partir de dos puntos polares</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Slave swarms start near the all-smallest and the all-largest design.</source>
      <translation>Los enjambres esclavos parten cerca de los diseños con todos los diámetros mínimos y todos máximos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>Hydraulic engine</source>
      <translation>Motor hidráulico</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>auto: the batched solver wherever it is exact. EPANET certifies the result either way.</source>
      <translation>auto: el cálculo por lotes siempre que sea exacto. EPANET certifica el resultado en ambos casos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{low} ({low_value:g}) is above {high} ({high_value:g}).</source>
      <translation>{low} ({low_value:g}) es mayor que {high} ({high_value:g}).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>FIRE_PRESSURE and FIRE_NODES need a FIRE_FLOW.</source>
      <translation>FIRE_PRESSURE y FIRE_NODES requieren FIRE_FLOW.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>There is no parameter named {name}.</source>
      <translation>No existe un parámetro llamado {name}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} is required.</source>
      <translation>Es necesario indicar {name}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} must be one of {choices}, not “{value}”.</source>
      <translation>{name} debe ser uno de estos valores: {choices}, no “{value}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} must be a number, not “{value}”.</source>
      <translation>{name} debe ser un número, no “{value}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} must be a whole number, not {value}.</source>
      <translation>{name} debe ser un número entero, no {value}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} must be above zero, not {value}.</source>
      <translation>{name} debe ser mayor que cero, no {value}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} must be at least {bound}, not {value}.</source>
      <translation>{name} debe ser al menos {bound}, no {value}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/parameters.py" />
      <source>{name} must be at most {bound}, not {value}.</source>
      <translation>{name} debe ser como máximo {bound}, no {value}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/choices.py" />
      <source>Pipes to size times catalogue rows is above the limit of {limit}.</source>
      <translation>El número de tuberías a dimensionar por el de filas del catálogo supera el límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/choices.py" />
      <source>Pipe {pipe} is closed or worked by a control, so it gets no twin, which would bypass it.</source>
      <translation>La tubería {pipe} está cerrada o la opera un control, así que no recibe una paralela, que le haría de derivación.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/choices.py" />
      <source>Pipe {pipe} is fixed, so it does not follow its group {group}.</source>
      <translation>La tubería {pipe} es fija, así que no sigue a su grupo {group}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/choices.py" />
      <source>{where}: the pipes of group {group} share no size.</source>
      <translation>{where}: las tuberías del grupo {group} no tienen ningún diámetro en común.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/existing.py" />
      <source>Pipes whose present diameter is not in the catalogue: {count}, such as {pipe} ({diameter}). Their existing cost is interpolated.</source>
      <translation>Tuberías cuyo diámetro actual no está en el catálogo: {count}, como {pipe} ({diameter}). Su costo existente se interpola.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/load_cases.py" />
      <source>No junction has a demand, so FIRE_NODES must name the hydrants.</source>
      <translation>Ningún nudo tiene demanda, así que FIRE_NODES debe indicar los hidrantes.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/load_cases.py" />
      <source>{where}: {link} is not a pipe, so it cannot be taken out of service.</source>
      <translation>{where}: {link} no es una tubería, así que no se puede dejar fuera de servicio.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/load_cases.py" />
      <source>At node {node}, in load case “{case}”, the minimum pressure ({low}) is above the maximum ({high}).</source>
      <translation>En el nudo {node}, en el escenario “{case}”, la presión mínima ({low}) es mayor que la máxima ({high}).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/problem.py" />
      <source>The model has no duration, so only time zero is checked.</source>
      <translation>El modelo no tiene duración, así que solo se comprueba el instante inicial.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/problem.py" />
      <source>Time steps times nodes and links is above the limit of {limit}. Shorten the model's duration, or set PERIOD to snapshot.</source>
      <translation>El número de instantes por el de nudos y líneas supera el límite de {limit}. Acorte la duración del modelo o ponga PERIOD en snapshot.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Pressure too low</source>
      <translation>Presión demasiado baja</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Pressure too high</source>
      <translation>Presión demasiado alta</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Velocity too low</source>
      <translation>Velocidad demasiado baja</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Velocity too high</source>
      <translation>Velocidad demasiado alta</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Headloss too high</source>
      <translation>Pérdida de carga demasiado alta</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Tank ends too low</source>
      <translation>El depósito termina demasiado bajo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Demand not delivered</source>
      <translation>Demanda no satisfecha</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>Cut off from every source</source>
      <translation>Aislado de todas las fuentes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/result.py" />
      <source>EPANET finds no solution</source>
      <translation>EPANET no encuentra solución</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/problem/sustaining_valves.py" />
      <source>Valve {valve} closes below {pressure} and is the only supply of the nodes beyond it, so node {node} must keep that pressure.</source>
      <translation>La válvula {valve} cierra por debajo de {pressure} y es el único suministro de los nudos aguas abajo, por lo que el nudo {node} debe mantener esa presión.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/cautions.py" />
      <source>The existing network meets every limit, and this design is no better. To let pipes stay as they are, give them the action replace.</source>
      <translation>La red existente cumple todos los límites, y este diseño no es mejor. Para que las tuberías puedan quedar como están, asígneles la acción replace.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/cautions.py" />
      <source>Reservoir {id} receives {before} today, and {after} in this design. No limit protects that flow. If it is needed, model it as a junction's demand.</source>
      <translation>El embalse {id} recibe {before} hoy y {after} en este diseño. Ningún límite protege ese caudal. Si es necesario, modélelo como demanda de un nudo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/cautions.py" />
      <source>Valve {id} passes its set flow today, and falls short of it in this design. No limit protects that flow.</source>
      <translation>La válvula {id} deja pasar hoy su caudal de consigna, pero no lo alcanza en este diseño. Ningún límite protege ese caudal.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>The search was stopped early, so a feasible design may still exist.</source>
      <translation>La búsqueda se interrumpió, así que aún puede existir un diseño factible.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>No sizes were found that meet all the limits together. Ease one, or try more EFFORT.</source>
      <translation>No se encontraron diámetros que cumplan todos los límites a la vez. Relaje uno o aumente EFFORT.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>That pipe is fixed. Allow it to change, or ease the limit.</source>
      <translation>Esa tubería es fija. Permita que cambie o relaje el límite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>It has no demand. If suction is acceptable there, as at a pump's inlet, give it a minimum below zero in NODE_LIMITS.</source>
      <translation>No tiene demanda. Si la succión es aceptable allí, como en la entrada de una bomba, asígnele un mínimo bajo cero en NODE_LIMITS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>Run the model in EPANET, and check its valves, its controls and its TRIALS option.</source>
      <translation>Ejecute el modelo en EPANET y revise sus válvulas, sus controles y su opción TRIALS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>No sizes were found that shed that much head and keep the other limits. A pressure-reducing valve or a lower source would.</source>
      <translation>No se encontraron diámetros que disipen tanta carga y mantengan los demás límites. Una válvula reductora de presión o una fuente más baja lo lograría.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>A control, a valve, a stopped pump or an empty tank cuts it off at that moment.</source>
      <translation>Un control, una válvula, una bomba parada o un depósito vacío lo aísla en ese instante.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/diagnosis.py" />
      <source>That pipe has the largest size it may have. Offer a larger one, or ease the limit.</source>
      <translation>Esa tubería ya tiene el mayor diámetro permitido. Ofrezca uno mayor o relaje el límite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>Load case “{case}” cannot be met.</source>
      <translation>El escenario “{case}” no se puede cumplir.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>No open pipe leads from a source to these nodes: {nodes}.</source>
      <translation>Ninguna tubería abierta lleva de una fuente a estos nudos: {nodes}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>These nodes stand too high for the source: {nodes}. Node {node} needs a head of {needed}, which is {excess} above the highest source ({source}), so no pipe size can help.</source>
      <translation>Estos nudos están demasiado altos para la fuente: {nodes}. El nudo {node} necesita una altura piezométrica de {needed}, que queda {excess} por encima de la fuente más alta ({source}), así que ningún diámetro lo resuelve.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>Node {node} stays at least {excess} short of its minimum pressure even with the largest sizes.</source>
      <translation>El nudo {node} queda al menos {excess} por debajo de su presión mínima, incluso con los mayores diámetros.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>These branch pipes carry too little to reach the minimum velocity of {bound}: {pipes}. Pipe {pipe} runs at {value} at the smallest size it may have.</source>
      <translation>Estos ramales llevan muy poco caudal para alcanzar la velocidad mínima de {bound}: {pipes}. La tubería {pipe} trabaja a {value} con el menor diámetro permitido.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>Pipe {pipe} loses {value} at the largest size it may have, above the maximum of {bound}. The water has no other way to go.</source>
      <translation>La tubería {pipe} pierde {value} con el mayor diámetro permitido, por encima del máximo de {bound}. El agua no tiene otro camino.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>The velocity limit is the bottleneck. At {bound} and the largest sizes they may have, pipes {pipes} carry {capacity}, but {needed} must pass through them, which takes {velocity}.</source>
      <translation>El límite de velocidad es el cuello de botella. A {bound} y con los mayores diámetros permitidos, las tuberías {pipes} conducen {capacity}, pero deben pasar {needed} por ellas, lo que exige {velocity}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>The bottleneck is pipe {pipe}, which loses {loss} of head at the largest size it may have.</source>
      <translation>El cuello de botella es la tubería {pipe}, que pierde {loss} de carga con el mayor diámetro permitido.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/infeasibility_proofs.py" />
      <source>The bottleneck is the fixed pipe {pipe}, which loses {loss} of head. Allow it to change.</source>
      <translation>El cuello de botella es la tubería fija {pipe}, que pierde {loss} de carga. Permita que cambie.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Node {id} has a pressure of {value}, {excess} below its minimum of {bound}.</source>
      <translation>El nudo {id} tiene una presión de {value}, {excess} por debajo de la mínima de {bound}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Node {id} has a pressure of {value}, {excess} above its maximum of {bound}.</source>
      <translation>El nudo {id} tiene una presión de {value}, {excess} por encima de la máxima de {bound}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Pipe {id} runs at {value}, {excess} below the minimum of {bound}.</source>
      <translation>La tubería {id} trabaja a {value}, {excess} por debajo de la mínima de {bound}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Pipe {id} runs at {value}, {excess} above the maximum of {bound}.</source>
      <translation>La tubería {id} trabaja a {value}, {excess} por encima de la máxima de {bound}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Pipe {id} loses {value}, {excess} above the maximum of {bound}.</source>
      <translation>La tubería {id} pierde {value}, {excess} por encima del máximo de {bound}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Tank {id} ends the period at a level of {value}, {excess} below the {bound} that it must regain.</source>
      <translation>El depósito {id} termina el período con un nivel de {value}, {excess} por debajo de los {bound} que debe recuperar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Node {id} does not get its whole demand: it has {value} and needs {bound}.</source>
      <translation>El nudo {id} no recibe toda su demanda: tiene {value} y necesita {bound}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>Node {id} has a demand and no open path to a source.</source>
      <translation>El nudo {id} tiene demanda y ningún camino abierto hasta una fuente.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/result_rows.py" />
      <source>EPANET does not converge on this design.</source>
      <translation>EPANET no converge con este diseño.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/supply_path.py" />
      <source>At that moment it has no open path to a source.</source>
      <translation>En ese instante no tiene un camino abierto hasta una fuente.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/supply_path.py" />
      <source>Valve {valve} limits the flow to {flow}, which is too little for the nodes beyond it.</source>
      <translation>La válvula {valve} limita el caudal a {flow}, que es muy poco para los nudos aguas abajo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/supply_path.py" />
      <source>Valve {valve} takes away {loss} of head on the way to it. Check its setting.</source>
      <translation>La válvula {valve} quita {loss} de carga en el camino hasta él. Revise su consigna.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/supply_path.py" />
      <source>It stands too high for its supply: it needs a head of {needed}, and node {source} gives only {head}.</source>
      <translation>Está demasiado alto para su suministro: necesita una altura piezométrica de {needed}, y el nudo {source} solo da {head}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/review/supply_path.py" />
      <source>It stands too high for its supply: it needs a head of {needed}, and pump {pump} gives only {head}.</source>
      <translation>Está demasiado alto para su suministro: necesita una carga de {needed}, y la bomba {pump} solo da {head}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>Every pipe is fixed, so there is nothing to size. The network is checked as it is.</source>
      <translation>Todas las tuberías son fijas, así que no hay nada que dimensionar. La red se comprueba tal como está.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>The run was cancelled before it had a design.</source>
      <translation>La ejecución se canceló antes de tener un diseño.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>{name}: pipes with no diameter need the action size. Pipes without either: {count}, such as {pipe}.</source>
      <translation>{name}: las tuberías sin diámetro necesitan la acción size. Tuberías sin lo uno ni lo otro: {count}, como {pipe}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>{name}: pipes that have next to no diameter and may stay so: {count}, such as {pipe}.</source>
      <translation>{name}: tuberías con diámetro casi nulo que pueden quedar así: {count}, como {pipe}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>{name} cannot be simulated as it is. Pipes with no diameter: {count}, such as {pipe}.</source>
      <translation>No se puede simular {name} tal como está. Tuberías sin diámetro: {count}, como {pipe}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>No feasible design was found. The results show the closest one.</source>
      <translation>No se encontró un diseño factible. Los resultados muestran el más cercano.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/run.py" />
      <source>The design is proven optimal: no cheaper one meets the limits.</source>
      <translation>Está demostrado que el diseño es óptimo: ninguno más barato cumple los límites.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/search/swarm/paper.py" />
      <source>Particles in all swarms times pipes is above the limit of {limit}. Lower PARTICLES.</source>
      <translation>El número de partículas de todos los enjambres por el de tuberías supera el límite de {limit}. Reduzca PARTICLES.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/toolkit.py" />
      <source>WNTR is not installed.</source>
      <translation>WNTR no está instalado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/toolkit.py" />
      <source>WNTR's EPANET library does not load: {cause}</source>
      <translation>La biblioteca EPANET de WNTR no se carga: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/core/toolkit.py" />
      <source>A scratch file cannot be written: {cause}</source>
      <translation>No se puede escribir un archivo temporal: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>Nothing was installed. To install by hand, run this command and restart QGIS:</source>
      <translation>No se instaló nada. Para instalar a mano, ejecute este comando y reinicie QGIS:</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>The Python program that belongs to this QGIS was not found.</source>
      <translation>No se encontró el programa Python de este QGIS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>Downloading {names}…</source>
      <translation>Descargando {names}…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>Checking that the packages load…</source>
      <translation>Comprobando que los paquetes se cargan…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>The folder {folder} cannot be written: {cause}</source>
      <translation>No se puede escribir en la carpeta {folder}: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>This QGIS has no pip. Add it first: the package python3-pip in OSGeo4W Setup, Debian and Ubuntu, or elsewhere the command “python3 -m ensurepip --user”.</source>
      <translation>Este QGIS no tiene pip. Instálelo primero: el paquete python3-pip en OSGeo4W Setup, Debian y Ubuntu o, en los demás, el comando “python3 -m ensurepip --user”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>The packages could not be downloaded. Check the internet connection and the proxy.</source>
      <translation>No se pudieron descargar los paquetes. Revise la conexión a internet y el proxy.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>A package is not available for this Python ({version}) or this kind of computer: {cause}</source>
      <translation>Un paquete no está disponible para este Python ({version}) o este tipo de equipo: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>pip failed: {cause}</source>
      <translation>pip falló: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/installer.py" />
      <source>The downloaded packages do not work in this QGIS: {cause}</source>
      <translation>Los paquetes descargados no funcionan en este QGIS: {cause}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/interpreter.py" />
      <source>The installation was cancelled, and nothing was changed.</source>
      <translation>Se canceló la instalación y no se cambió nada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/loading.py" />
      <source>These Python packages are missing: {names}. Install them from the plugin's dialog, or run the algorithm mscpso:install_dependencies.</source>
      <translation>Faltan estos paquetes de Python: {names}. Instálelos desde la ventana del complemento o ejecute el algoritmo mscpso:install_dependencies.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/loading.py" />
      <source>This QGIS lacks {names}. A copy from the plugin could break QGIS, so add it the way QGIS was installed: in OSGeo4W Setup on Windows, or on Debian and Ubuntu with “{command}”. Then restart QGIS and run mscpso:install_dependencies.</source>
      <translation>A este QGIS le falta {names}. Una copia traída por el complemento podría dañar QGIS, así que instálelo igual que QGIS: en OSGeo4W Setup en Windows o, en Debian y Ubuntu, con “{command}”. Luego reinicie QGIS y ejecute mscpso:install_dependencies.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/dependencies/loading.py" />
      <source>The Python package {name} cannot be loaded: {cause}. Delete the folder {folder} if it exists, restart QGIS and run mscpso:install_dependencies.</source>
      <translation>No se puede cargar el paquete de Python {name}: {cause}. Borre la carpeta {folder} si existe, reinicie QGIS y ejecute mscpso:install_dependencies.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>MSC-PSO Pipe Sizing</source>
      <translation>MSC-PSO Dimensionamiento de Redes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Load example</source>
      <translation>Cargar ejemplo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Check</source>
      <translation>Comprobar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Simulate and price the network as it is</source>
      <translation>Simular y valorar la red tal como está</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Find the cheapest design that meets the limits</source>
      <translation>Encontrar el diseño más barato que cumple los límites</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>The example replaces the tables and limits that are in this dialog. Go on?</source>
      <translation>El ejemplo reemplaza las tablas y los límites de esta ventana. ¿Continuar?</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>A made-up town is loaded, with its catalogue and limits. Click Run.</source>
      <translation>Se cargó un pueblo ficticio, con su catálogo y sus límites. Haga clic en Ejecutar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Install the missing packages first.</source>
      <translation>Instale primero los paquetes que faltan.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>Installed {names}.</source>
      <translation>Instalación completa: {names}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/dialog.py" />
      <source>The result layers in this project were temporary, and are now empty. Run again, and use Export ▸ Layers to keep a design.</source>
      <translation>Las capas de resultados de este proyecto eran temporales y ahora están vacías. Ejecute de nuevo y use Exportar ▸ Capas para conservar un diseño.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/example.py" />
      <source>Town nodes</source>
      <translation>Nudos del pueblo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/example.py" />
      <source>Town pipes</source>
      <translation>Tuberías del pueblo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/example.py" />
      <source>Example town (synthetic)</source>
      <translation>Pueblo de ejemplo (sintético)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/inputs.py" />
      <source>The units changed ({changes}), but the numbers did not. Check them.</source>
      <translation>Las unidades cambiaron ({changes}), pero los números no. Revíselos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/install_banner.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/install_banner.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/install_banner.py" />
      <source>One step before the first run: the plugin needs {names}. Install downloads what is missing into your QGIS profile, and changes nothing else.</source>
      <translation>Un paso antes de la primera ejecución: el complemento necesita {names}. Instalar descarga lo que falta en su perfil de QGIS y no cambia nada más.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/install_banner.py" />
      <source>Installing Python packages for MSC-PSO</source>
      <translation>Instalando paquetes de Python para MSC-PSO</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/install_banner.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/jobs.py" />
      <source>Stopped before there was a result.</source>
      <translation>Se detuvo antes de tener un resultado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/jobs.py" />
      <source>Something unexpected went wrong: {cause}. QGIS's log has the details.</source>
      <translation>Ocurrió un error inesperado: {cause}. Los detalles están en el registro de QGIS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/cases.py" />
      <source>Fire</source>
      <translation>Incendio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/cases.py" />
      <source>Other cases</source>
      <translation>Otros escenarios</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/cases.py" />
      <source>Use selected</source>
      <translation>Usar selección</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/cases.py" />
      <source>Make hydrants of the junctions that are selected on the map</source>
      <translation>Usar como hidrantes los nudos seleccionados en el mapa</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/cases.py" />
      <source>Rows with the same name make one case. A row with no node is for the whole network. The model as given is always checked too.</source>
      <translation>Las filas con el mismo nombre forman un escenario. Una fila sin nudo vale para toda la red. El modelo original también se comprueba siempre.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/cases.py" />
      <source>The id “{id}” holds a list separator. Give that hydrant a row under Other cases.</source>
      <translation>El id “{id}” contiene un separador de lista. Dé a ese hidrante una fila en Otros escenarios.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>PVC (example prices)</source>
      <translation>PVC (precios de ejemplo)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>HDPE (example prices)</source>
      <translation>PEAD (precios de ejemplo)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>Ductile iron (example prices)</source>
      <translation>Fundición dúctil (precios de ejemplo)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>Catalogue</source>
      <translation>Catálogo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>Starter lists</source>
      <translation>Listas iniciales</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>The sizes that may be bought: internal diameter, and cost per length in any currency. Type them, paste them from a spreadsheet, or load a file.</source>
      <translation>Las tuberías que se pueden comprar: diámetro interior y costo por longitud, en cualquier moneda. Escríbalas, péguelas de una hoja de cálculo o cargue un archivo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/catalog.py" />
      <source>The catalogue holds prices from a starter list, which are made-up examples. Enter your supplier's sizes and prices before you rely on a design.</source>
      <translation>El catálogo tiene precios de una lista inicial, que son ejemplos ficticios. Ingrese los diámetros y precios de su proveedor antes de confiar en un diseño.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/limits.py" />
      <source>Limits</source>
      <translation>Límites</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/limits.py" />
      <source>These junctions have limits of their own. Your layers are not edited.</source>
      <translation>Estos nudos tienen límites propios. Sus capas no se editan.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/limits.py" />
      <source>Whole network</source>
      <translation>Toda la red</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/limits.py" />
      <source>Single nodes</source>
      <translation>Nudos concretos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Layers in this project</source>
      <translation>Capas de este proyecto</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>EPANET INP file</source>
      <translation>Archivo INP de EPANET</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>New scheme: terrain and total demand</source>
      <translation>Red nueva: terreno y demanda total</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Tanks, pumps, valves and template</source>
      <translation>Depósitos, bombas, válvulas y plantilla</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Headloss formula, units and snapping</source>
      <translation>Fórmula de pérdida de carga, unidades y autoensamblado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Fields</source>
      <translation>Campos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Not known</source>
      <translation>Desconocido</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>INP file</source>
      <translation>Archivo INP</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>CRS of its coordinates</source>
      <translation>SRC de sus coordenadas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Check draws the network on the map as it is. The file is never changed.</source>
      <translation>Comprobar dibuja la red en el mapa tal como está. El archivo nunca se modifica.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Choose an INP file.</source>
      <translation>Elija un archivo INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Choose the layer of pipes, or click Load example to try the plugin.</source>
      <translation>Elija la capa de tuberías o haga clic en Cargar ejemplo para probar el complemento.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Reading the network…</source>
      <translation>Leyendo la red…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>The network is read once the missing packages are installed.</source>
      <translation>La red se leerá cuando se instalen los paquetes que faltan.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>The errors below must be mended before a run.</source>
      <translation>Los errores siguientes deben corregirse antes de ejecutar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/network.py" />
      <source>Click a problem to see it on the map.</source>
      <translation>Haga clic en un problema para verlo en el mapa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/pipes.py" />
      <source>Pipe options</source>
      <translation>Tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/pipes.py" />
      <source>Size suits a new scheme; Replace or Parallel reinforces an existing network. The table lists the exceptions. Your layers are not edited.</source>
      <translation>Dimensionar sirve para una red nueva; Reemplazar o Paralela refuerza una red existente. La tabla lista las excepciones. Sus capas no se editan.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/search.py" />
      <source>Search</source>
      <translation>Búsqueda</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/search.py" />
      <source>Swarm parameters (Surco et al. 2019)</source>
      <translation>Parámetros de los enjambres (Surco et al. 2019)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/search.py" />
      <source>The defaults need no tuning. EPANET checks every design before it is shown.</source>
      <translation>Los valores predeterminados no necesitan ajuste. EPANET comprueba cada diseño antes de mostrarlo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/search.py" />
      <source>Working out the automatic values</source>
      <translation>Calculando los valores automáticos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/search.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/panels/search.py" />
      <source>Automatic: {value}</source>
      <translation>Automático: {value}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/project_store.py" />
      <source>This project's settings come from a newer version of the plugin. They are left as they are, so what you change here is not saved. Update the plugin to use them.</source>
      <translation>La configuración de este proyecto viene de una versión más nueva del complemento. Se deja como está, así que lo que cambie aquí no se guarda. Actualice el complemento para usarla.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/project_store.py" />
      <source>The settings saved in this project are damaged, so the defaults are shown.</source>
      <translation>La configuración guardada en este proyecto está dañada, así que se muestran los valores predeterminados.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Report…</source>
      <translation>Informe…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>EPANET INP file…</source>
      <translation>Archivo INP de EPANET…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Bill of quantities…</source>
      <translation>Cantidades de obra…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Layers, with their styles…</source>
      <translation>Capas, con sus estilos…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Apply to my layers</source>
      <translation>Aplicar a mis capas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Write the new diameters into your pipe layer, as one edit that can be undone</source>
      <translation>Escribir los nuevos diámetros en su capa de tuberías, en una sola edición que se puede deshacer</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Copy as qgis_process command</source>
      <translation>Copiar como comando qgis_process</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>The layer already holds this design.</source>
      <translation>La capa ya contiene este diseño.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>The design is now an unsaved edit of “{layer}”. Save the layer's edits to keep it, or select the layer and use Edit ▸ Undo.</source>
      <translation>El diseño es ahora una edición sin guardar de “{layer}”. Guarde los cambios de la capa para conservarlo, o seleccione la capa y use Edición ▸ Deshacer.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>Saved {path}.</source>
      <translation>Guardado en {path}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>The command is on the clipboard. Its tables and outputs are kept in {folder}.</source>
      <translation>El comando está en el portapapeles. Sus tablas y salidas se guardan en {folder}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/actions.py" />
      <source>This run was cut short, so the command may find another design.</source>
      <translation>Esta ejecución se interrumpió, así que el comando puede encontrar otro diseño.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>The pipe layer of this run is no longer in the project.</source>
      <translation>La capa de tuberías de esta ejecución ya no está en el proyecto.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>This edits the layer “{layer}”, and can be undone.</source>
      <translation>Esto edita la capa “{layer}” y se puede deshacer.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>Take care: this design does not meet the limits.</source>
      <translation>Atención: este diseño no cumple los límites.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>Pipes that get a new size: {count}.</source>
      <translation>Tuberías que reciben un nuevo diámetro: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>Twins added beside existing pipes: {count}.</source>
      <translation>Tuberías añadidas en paralelo a las existentes: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>Lines split at junctions, as their parts differ in size: {count}.</source>
      <translation>Líneas divididas en los nudos, pues sus partes tienen diámetros distintos: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>New fields: {names}.</source>
      <translation>Campos nuevos: {names}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>The layer “{layer}” cannot be edited.</source>
      <translation>La capa “{layer}” no se puede editar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>Apply MSC-PSO design</source>
      <translation>Aplicar diseño de MSC-PSO</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>The layer “{layer}” has changed since this run. Run again first.</source>
      <translation>La capa “{layer}” cambió desde esta ejecución. Vuelva a ejecutar primero.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>The field “{field}” of “{layer}” cannot hold {value}. Give the layer a decimal field for it, choose that under Network ▸ Fields, and run again.</source>
      <translation>El campo “{field}” de “{layer}” no admite {value}. Cree en la capa un campo decimal, elíjalo en Red ▸ Campos y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/applying.py" />
      <source>The layer “{layer}” cannot hold this design as it was checked, so it was left unchanged. Export the result layers instead.</source>
      <translation>La capa “{layer}” no admite este diseño tal como se comprobó, así que no se modificó. Exporte las capas de resultados.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Best so far</source>
      <translation>Mejor hasta ahora</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Time (s)</source>
      <translation>Tiempo (s)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Least pressure margin</source>
      <translation>Menor margen de presión</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Highest velocity</source>
      <translation>Mayor velocidad</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Optimized cost</source>
      <translation>Costo optimizado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Closest design</source>
      <translation>Diseño más cercano</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Pipes to lay</source>
      <translation>Tuberías a instalar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Length to lay</source>
      <translation>Longitud a instalar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/cards.py" />
      <source>Nodes and pipes outside a limit, before and after</source>
      <translation>Nudos y tuberías fuera de un límite, antes y después</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/command.py" />
      <source>Processing has no algorithm that only checks an INP file. Click Run first.</source>
      <translation>Procesos no tiene un algoritmo que solo compruebe un archivo INP. Haga clic primero en Ejecutar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/command.py" />
      <source>qgis_process would not read the same network as this run did. Save the layers and the terrain model to files, and run again.</source>
      <translation>qgis_process no leería la misma red que esta ejecución. Guarde las capas y el modelo del terreno en archivos y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/listings.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/listings.py" />
      <source>Changed since the run before</source>
      <translation>Cambios desde la ejecución anterior</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>No pipe changes.</source>
      <translation>Ninguna tubería cambia.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Diameters</source>
      <translation>Diámetros</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Pressures</source>
      <translation>Presiones</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Changes</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Tightest nodes</source>
      <translation>Nudos críticos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Runs</source>
      <translation>Ejecuciones</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Log</source>
      <translation>Log</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Working… Stop keeps the best design so far.</source>
      <translation>Calculando… Detener conserva el mejor diseño hasta ahora.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Run finds the cheapest design. Check simulates and prices the network as it is.</source>
      <translation>Ejecutar encuentra el diseño más barato. Comprobar simula y valora la red tal como está.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Warnings in the log: {count}.</source>
      <translation>Advertencias en el log: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/panel.py" />
      <source>Warning: {message}</source>
      <translation>Advertencia: {message}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/plots.py" />
      <source>The plots need the Python package pyqtgraph.</source>
      <translation>Los gráficos necesitan el paquete de Python pyqtgraph.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/plots.py" />
      <source>Best feasible design</source>
      <translation>Mejor diseño factible</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/plots.py" />
      <source>Existing</source>
      <translation>Existente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/plots.py" />
      <source>Optimized</source>
      <translation>Optimizado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/plots.py" />
      <source>Junctions, from the lowest pressure to the highest</source>
      <translation>Nudos, de menor a mayor presión</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/run.py" />
      <source>Design {number}</source>
      <translation>Diseño {number}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/run.py" />
      <source>Check {number}</source>
      <translation>Comprobación {number}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/run.py" />
      <source>{run}: pipes</source>
      <translation>{run}: tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/results/run.py" />
      <source>{run}: nodes</source>
      <translation>{run}: nudos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/runs.py" />
      <source>Pipes: {pipes} ({length} {length_unit}). Demand: {demand} {flow_unit}. Sources: {sources}.</source>
      <translation>Tuberías: {pipes} ({length} {length_unit}). Demanda: {demand} {flow_unit}. Fuentes: {sources}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>The network has not been read yet. See the Network page.</source>
      <translation>La red aún no se ha leído. Vea la página Red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>No pipe is selected on the map.</source>
      <translation>No hay ninguna tubería seleccionada en el mapa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>No junction is selected on the map.</source>
      <translation>No hay ningún nudo seleccionado en el mapa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>Click Check to draw the network, then select in those layers.</source>
      <translation>Haga clic en Comprobar para dibujar la red y luego seleccione en esas capas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>Some of these features have no id, so they are listed by made-up ones. Select them again if you add or delete features.</source>
      <translation>Algunos de estos objetos no tienen id, así que se listan con ids generados. Vuelva a seleccionarlos si añade o borra objetos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>Pipes selected on the map</source>
      <translation>Tuberías seleccionadas en el mapa</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>Junctions selected on the map</source>
      <translation>Nudos seleccionados en el mapa</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>Set</source>
      <translation>Asignar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/selection.py" />
      <source>{name} must be a number with no thousands separator, not “{value}”.</source>
      <translation>{name} debe ser un número sin separador de miles, no “{value}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>The internal diameter.</source>
      <translation>El diámetro interior.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>The cost per length, laid.</source>
      <translation>El costo por longitud, instalada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>For the network's headloss formula. Empty: each pipe keeps its own.</source>
      <translation>Para la fórmula de pérdida de carga de la red. Vacío: cada tubería conserva la suya.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Shown in the results and the bill of quantities.</source>
      <translation>Aparece en los resultados y en las cantidades de obra.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>For your own reference.</source>
      <translation>Para su referencia.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>A pipe that is given a series takes only its sizes.</source>
      <translation>Una tubería con serie solo usa los diámetros de esta.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>As in the network.</source>
      <translation>Como en la red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Empty: the usual limit holds.</source>
      <translation>Vacío: rige el límite habitual.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Minimum head</source>
      <translation>Altura mínima</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Elevation plus pressure.</source>
      <translation>Cota más presión.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Empty: the default action.</source>
      <translation>Vacío: la acción predeterminada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Pipes of one group get the same size.</source>
      <translation>Las tuberías de un grupo reciben el mismo diámetro.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Cost factor</source>
      <translation>Factor de costo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Multiplies the price, as under a paved road.</source>
      <translation>Multiplica el precio, como bajo una vía pavimentada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Case</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Any name.</source>
      <translation>Cualquier nombre.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Node</source>
      <translation>Nudo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Empty: the whole network.</source>
      <translation>Vacío: toda la red.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Demand factor</source>
      <translation>Factor de demanda</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Multiplies the demand.</source>
      <translation>Multiplica la demanda.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Extra demand</source>
      <translation>Demanda extra</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Drawn on top of the demand.</source>
      <translation>Se extrae además de la demanda.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>Closed pipe</source>
      <translation>Tubería cerrada</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>The id of a pipe that is out of service.</source>
      <translation>El id de una tubería fuera de servicio.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/columns.py" />
      <source>This column is not used.</source>
      <translation>Esta columna no se usa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Load</source>
      <translation>Cargar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Paste cells copied in a spreadsheet, with or without their header</source>
      <translation>Pegar celdas copiadas de una hoja de cálculo, con o sin su encabezado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Save…</source>
      <translation>Guardar…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Remove the selected rows</source>
      <translation>Quitar las filas seleccionadas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>The clipboard does not hold a table.</source>
      <translation>El portapapeles no contiene una tabla.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>The pasted cells do not fit in the table. Copy them with their header row.</source>
      <translation>Las celdas pegadas no caben en la tabla. Cópielas con su fila de encabezado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>From a file…</source>
      <translation>Desde un archivo…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>From a layer</source>
      <translation>Desde una capa</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Empty table</source>
      <translation>Tabla vacía</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/tables/editor.py" />
      <source>Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)</source>
      <translation>Tablas (*.csv *.tsv *.txt *.xlsx *.ods);;Todos los archivos (*)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/editors.py" />
      <source>EPANET files (*.inp *.INP);;All files (*)</source>
      <translation>Archivos de EPANET (*.inp *.INP);;Todos los archivos (*)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/editors.py" />
      <source>No field</source>
      <translation>Ningún campo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Metric (m, mm, m/s)</source>
      <translation>Métricas (m, mm, m/s)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>US (psi, ft, in, ft/s)</source>
      <translation>De EE. UU. (psi, ft, in, ft/s)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>As the network's flow unit implies</source>
      <translation>Según la unidad de caudal de la red</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Junctions with demand</source>
      <translation>Nudos con demanda</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>All junctions</source>
      <translation>Todos los nudos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Every time step, if the model has a duration</source>
      <translation>Todos los instantes, si el modelo tiene duración</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Time zero only</source>
      <translation>Solo el instante inicial</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Every time step</source>
      <translation>Todos los instantes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Size: buy any catalogue size</source>
      <translation>Dimensionar: comprar cualquier diámetro del catálogo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Fixed: keep as it is</source>
      <translation>Fija: conservar tal como está</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Replace: keep for free, or buy any size</source>
      <translation>Reemplazar: conservar sin costo o comprar otra</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Parallel: keep, with or without a new twin</source>
      <translation>Paralela: conservar, con o sin una nueva al lado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Hybrid MSC-PSO (recommended)</source>
      <translation>MSC-PSO híbrido (recomendado)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>MSC-PSO as published</source>
      <translation>MSC-PSO tal como se publicó</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>COM-MCPSO (competing swarms)</source>
      <translation>COM-MCPSO (enjambres competitivos)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>COL-MCPSO (collaborating swarms)</source>
      <translation>COL-MCPSO (enjambres colaborativos)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>PSO (one swarm)</source>
      <translation>PSO (un enjambre)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Quick: a first look</source>
      <translation>Rápido: un primer vistazo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Thorough: for the final design</source>
      <translation>Minucioso: para el diseño final</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>No fire check</source>
      <translation>Sin incendio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>The usual minimum</source>
      <translation>La mínima habitual</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Every junction with demand</source>
      <translation>Todos los nudos con demanda</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>From the layers</source>
      <translation>De las capas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>Required</source>
      <translation>Obligatorio</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/gui/widgets/form.py" />
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/geometry.py" />
      <source>Its geometry is not a line.</source>
      <translation>Su geometría no es una línea.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/geometry.py" />
      <source>Its coordinates are not valid in its layer's CRS.</source>
      <translation>Sus coordenadas no son válidas en el SRC de su capa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/geometry.py" />
      <source>Its geometry is not a single point.</source>
      <translation>Su geometría no es un único punto.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>The length field is {ratio:.3g} times the length on the ground, and is used as it is. Check its unit and the layer's CRS. Pipes: {ids}.</source>
      <translation>El campo de longitud vale {ratio:.3g} veces la longitud sobre el terreno y se usa tal cual. Revise su unidad y el SRC de la capa. Tuberías: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>Its length field, which is used, says {field}, but it is {drawn} on the ground.</source>
      <translation>Su campo de longitud, que es el que se usa, indica {field}, pero sobre el terreno son {drawn}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>Its length field is 0, so it is measured on the ground.</source>
      <translation>Su campo de longitud es 0, así que se mide sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>Pipes whose length is the template's: {count}.</source>
      <translation>Tuberías cuya longitud es la de la plantilla: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>It has no length, and the other pipes show that the drawing is not to scale.</source>
      <translation>No tiene longitud, y las demás tuberías muestran que el dibujo no está a escala.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>Pipes whose length is measured on the ground: {count}.</source>
      <translation>Tuberías cuya longitud se mide sobre el terreno: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>The pipes measure around {length} each. Check their CRS.</source>
      <translation>Las tuberías miden alrededor de {length} cada una. Revise su SRC.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>The pipes have no CRS and seem to be in degrees. Assign their CRS, or fill a length field.</source>
      <translation>Las tuberías no tienen SRC y parecen estar en grados. Asigne su SRC o complete un campo de longitud.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/lengths.py" />
      <source>The pipes have no valid CRS, so lengths are measured as if the coordinates were in {unit}.</source>
      <translation>Las tuberías no tienen un SRC válido, así que las longitudes se miden como si las coordenadas estuvieran en {unit}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/point_devices.py" />
      <source>It is on no pipe.</source>
      <translation>No está sobre ninguna tubería.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/point_devices.py" />
      <source>It is where {count} pipes meet. Move it along the pipe that it belongs to.</source>
      <translation>Está donde se unen {count} tuberías. Muévala a lo largo de la tubería a la que pertenece.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/point_devices.py" />
      <source>Water can reach it from both sides. It points from {before} to {after}, as they are drawn.</source>
      <translation>El agua puede llegar por ambos lados. El sentido es de {before} a {after}, tal como están dibujadas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/point_devices.py" />
      <source>Water can reach it from both sides. Draw {before} and {after} in the direction of flow, or name the pipe downstream in a field to_pipe.</source>
      <translation>El agua puede llegar por ambos lados. Dibuje {before} y {after} en el sentido del flujo o indique la tubería aguas abajo en un campo to_pipe.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/point_devices.py" />
      <source>{device} delivers into {pipe}.</source>
      <translation>{device} descarga en {pipe}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/drawing/topology.py" />
      <source>No node has the id {id} of its end.</source>
      <translation>Ningún nudo tiene el id {id} de su extremo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>Pipe {id}</source>
      <translation>Tubería {id}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>Pump {id}</source>
      <translation>Bomba {id}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>Valve {id}</source>
      <translation>Válvula {id}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>Junction {id}</source>
      <translation>Nudo {id}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>Reservoir {id}</source>
      <translation>Embalse {id}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>Tank {id}</source>
      <translation>Depósito {id}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/elements.py" />
      <source>{element} (feature {number})</source>
      <translation>{element} (objeto {number})</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>The layer “{layer}” has more than {limit} features.</source>
      <translation>La capa “{layer}” tiene más de {limit} objetos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>It has no geometry and no values, and is left out.</source>
      <translation>No tiene geometría ni valores, y se omite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>The field {field} of “{layer}” should hold one record of the units, but has: {values}. Restore it, or delete the field and set FLOW_UNITS and HEADLOSS.</source>
      <translation>El campo {field} de “{layer}” debería contener un único registro de las unidades, pero tiene: {values}. Restáurelo, o borre el campo e indique FLOW_UNITS y HEADLOSS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>“{layer}” has more than one field that could be {quantity}: {fields}. Name the right one in {parameter}.</source>
      <translation>“{layer}” tiene más de un campo que podría ser {quantity}: {fields}. Indique el correcto en {parameter}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>No diameter is read from “{layer}”. If one of these is the internal diameter, name it in DIAMETER_FIELD: {fields}.</source>
      <translation>No se lee ningún diámetro de “{layer}”. Si uno de estos campos es el diámetro interior, indíquelo en DIAMETER_FIELD: {fields}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>The field {field} of “{layer}” mostly repeats itself, so it is not the id.</source>
      <translation>El campo {field} de “{layer}” se repite mucho, así que no es el id.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attribute_table.py" />
      <source>Some letters are lost in these ids: {ids}. Set the encoding of “{layer}” in its properties.</source>
      <translation>Se perdieron algunas letras en estos ids: {ids}. Indique la codificación de “{layer}” en sus propiedades.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>Nodes of “{layer}” whose {field} is {values} are taken as junctions.</source>
      <translation>Los nudos de “{layer}” cuyo {field} es {values} se toman como nudos de consumo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>Nodes of “{layer}” with a {field} are taken as sources.</source>
      <translation>Los nudos de “{layer}” con {field} se toman como fuentes.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>Its {field} is “{value}”, and not one of: {choices}.</source>
      <translation>Su {field} es “{value}”, y no uno de estos: {choices}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>The field {field} of “{layer}” is not understood, and ignored, where it is {values}.</source>
      <translation>El campo {field} de “{layer}” no se entiende, y se ignora, donde vale {values}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>The field {field} of “{layer}” is read as EPANET's status: {codes}. If that is not meant, have STATUS_FIELD read no field.</source>
      <translation>El campo {field} de “{layer}” se lee como el estado de EPANET: {codes}. Si no es la intención, elija ningún campo en STATUS_FIELD.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>The field {field} looks like a nominal size, and is used as the internal diameter.</source>
      <translation>El campo {field} parece un diámetro nominal y se usa como diámetro interior.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>“{layer}”, {quantity}: field {field} ({unit}).</source>
      <translation>“{layer}”, {quantity}: campo {field} ({unit}).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>“{layer}”, {quantity}: field {field}.</source>
      <translation>“{layer}”, {quantity}: campo {field}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/attributes.py" />
      <source>Its {field} is “{value}”, which is not clearly a number. Write it plainly, as in 1115 or 1.12.</source>
      <translation>Su {field} es “{value}”, que no es claramente un número. Escríbalo de forma simple, como 1115 o 1.12.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>The fields are those of {tool}.</source>
      <translation>Los campos son los de {tool}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>the records of {tool}</source>
      <translation>los registros de {tool}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>the field {field}</source>
      <translation>el campo {field}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>Flow unit</source>
      <translation>Unidad de caudal</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>Headloss formula: {formula}, as HEADLOSS is not set.</source>
      <translation>Fórmula de pérdida de carga: {formula}, pues no se indicó HEADLOSS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>{subject}: {value}, from {source}.</source>
      <translation>{subject}: {value}, según {source}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>{subject}: the model uses {value}, from {source}, but it is {other} in {other_source}.</source>
      <translation>{subject}: el modelo usa {value}, según {source}, pero es {other} según {other_source}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>The field {field} seems to be in m³, but does not say per what time. Set FLOW_UNITS to CMH (m³/h) or CMD (m³/d), or convert the field.</source>
      <translation>El campo {field} parece estar en m³, pero no indica por qué período. Defina FLOW_UNITS como CMH (m³/h) o CMD (m³/d), o convierta el campo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>Flow unit: the fields are in m³/s. The model and results use LPS.</source>
      <translation>Unidad de caudal: los campos están en m³/s. El modelo y los resultados usan LPS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>The layers do not say which flow unit they use. Set FLOW_UNITS.</source>
      <translation>Las capas no indican su unidad de caudal. Indique FLOW_UNITS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>The layers do not say which flow unit they use, so demands are taken as LPS (L/s). Set FLOW_UNITS to confirm or change that.</source>
      <translation>Las capas no indican su unidad de caudal, así que las demandas se toman en LPS (L/s). Indique FLOW_UNITS para confirmarlo o cambiarlo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/conventions.py" />
      <source>“{layer}” records its own units in {field}, so LAYER_UNITS and DIAMETER_UNITS do not apply to it.</source>
      <translation>“{layer}” registra sus propias unidades en {field}, así que LAYER_UNITS y DIAMETER_UNITS no se le aplican.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Start node</source>
      <translation>Nudo inicial</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>End node</source>
      <translation>Nudo final</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Minor loss</source>
      <translation>Pérdida menor</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Status</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Check valve</source>
      <translation>Válvula de retención</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pump type</source>
      <translation>Tipo de bomba</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pump or valve curve</source>
      <translation>Curva de la bomba o válvula</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Points of the curve</source>
      <translation>Puntos de la curva</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pump power</source>
      <translation>Potencia de la bomba</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pump speed</source>
      <translation>Velocidad de giro de la bomba</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Speed pattern</source>
      <translation>Patrón de velocidad de giro</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pump properties</source>
      <translation>Propiedades de la bomba</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Valve type</source>
      <translation>Tipo de válvula</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Valve setting</source>
      <translation>Consigna de la válvula</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pressure setting</source>
      <translation>Consigna de presión</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Flow setting</source>
      <translation>Consigna de caudal</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Throttle setting</source>
      <translation>Consigna de regulación</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Pipe downstream</source>
      <translation>Tubería aguas abajo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Demand pattern</source>
      <translation>Patrón de demanda</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Emitter coefficient</source>
      <translation>Coeficiente del emisor</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Reservoir head</source>
      <translation>Altura total del embalse</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Head pattern</source>
      <translation>Patrón de altura</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Initial level</source>
      <translation>Nivel inicial</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Minimum level</source>
      <translation>Nivel mínimo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Maximum level</source>
      <translation>Nivel máximo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Tank diameter</source>
      <translation>Diámetro del depósito</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Minimum volume</source>
      <translation>Volumen mínimo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Volume curve</source>
      <translation>Curva de volumen</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/fields/vocabulary.py" />
      <source>Tank may overflow</source>
      <translation>El depósito puede rebosar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/gathering.py" />
      <source>{name} is “{field}”, which is no field of {layers}.</source>
      <translation>{name} es “{field}”, que no es un campo de {layers}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/gathering.py" />
      <source>“{layer}” has no features.</source>
      <translation>“{layer}” no tiene objetos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/gathering.py" />
      <source>These are read from “{layer}”, and not from the result layer: {ids}.</source>
      <translation>Estos se leen de “{layer}”, y no de la capa de resultados: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/gathering.py" />
      <source>“{layer}” has no CRS, and is taken to be in that of the pipes.</source>
      <translation>“{layer}” no tiene SRC, y se adopta el de las tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/model/to_wntr.py" />
      <source>The template's controls and rules that use these are left out with them: {ids}.</source>
      <translation>Los controles y reglas de la plantilla que usan estos elementos se omiten con ellos: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/outcome.py" />
      <source>The layers cannot be used as they are. Problems to mend: {count}.</source>
      <translation>Las capas no se pueden usar tal como están. Problemas por corregir: {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/outcome.py" />
      <source>{count} more are not listed. mscpso:check_layers maps them all.</source>
      <translation>Otros {count} no se listan. mscpso:check_layers los muestra todos en el mapa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/outcome.py" />
      <source>{problem} (at {place})</source>
      <translation>{problem} (en {place})</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Lines. With a type field the layer may hold pumps and valves too.</source>
      <translation>Líneas. Con un campo de tipo, la capa también puede contener bombas y válvulas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Junctions, and with a type field the sources too. Junctions are made at pipe ends that have none.</source>
      <translation>Nudos de consumo y, con un campo de tipo, también las fuentes. Se crean nudos en los extremos que no tienen ninguno.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Reservoirs</source>
      <translation>Embalses</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Sources with a fixed head, if they are in a layer of their own.</source>
      <translation>Fuentes de nivel fijo, si están en una capa propia.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Tanks</source>
      <translation>Depósitos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Tanks, if they are in a layer of their own.</source>
      <translation>Depósitos, si están en una capa propia.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Pumps</source>
      <translation>Bombas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Lines drawn in the direction of flow, or points on the pipes.</source>
      <translation>Líneas dibujadas en el sentido del flujo, o puntos sobre las tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Valves</source>
      <translation>Válvulas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Template INP file</source>
      <translation>Archivo INP de plantilla</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Gives patterns, curves, controls, options and whatever else the layers do not hold.</source>
      <translation>Aporta patrones, curvas, controles, opciones y todo lo demás que las capas no contienen.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Of the demands. auto: as the layers, their project or the template record it.</source>
      <translation>De las demandas. auto: como la registran las capas, su proyecto o la plantilla.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>The formula that the roughness belongs to. auto: as recorded, or else Hazen-Williams.</source>
      <translation>La fórmula a la que corresponde la rugosidad. auto: la registrada o, si no, Hazen-Williams.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Snapping tolerance (m)</source>
      <translation>Tolerancia de autoensamblado (m)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>A pipe end joins a node or another pipe that is this close.</source>
      <translation>El extremo de una tubería se une a un nudo o a otra tubería que esté a esta distancia o menos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Terrain model</source>
      <translation>Modelo del terreno</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Gives the elevation of every node that has none.</source>
      <translation>Da la cota de todo nudo que no la tenga.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Total demand</source>
      <translation>Demanda total</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Of the whole network, in the flow unit. What the junctions' own demands leave of it is spread by pipe length.</source>
      <translation>De toda la red, en la unidad de caudal. Lo que queda tras las demandas propias de los nudos se reparte según la longitud de las tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Units of the fields</source>
      <translation>Unidades de los campos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>metric: m and mm. us: ft and in. si: m and m³/s throughout, as WNTR exports. auto: by the flow unit.</source>
      <translation>metric: m y mm. us: ft e in. si: todo en m y m³/s, como exporta WNTR. auto: según la unidad de caudal.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Unit of the diameter field</source>
      <translation>Unidad del campo de diámetro</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>For diameters that do not follow the other fields, such as inches beside metres.</source>
      <translation>Para diámetros que no siguen a los demás campos, como pulgadas junto a metros.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Pipe id</source>
      <translation>Id de la tubería</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Link type</source>
      <translation>Tipo de línea</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Node id</source>
      <translation>Id del nudo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>Node type</source>
      <translation>Tipo de nudo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/parameters.py" />
      <source>The field to read, where it is not recognised by its name.</source>
      <translation>El campo que se lee, cuando no se reconoce por su nombre.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Dangling pipe end</source>
      <translation>Extremo suelto</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>No source</source>
      <translation>Sin fuente</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Node on no pipe</source>
      <translation>Nudo sin tubería</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Unknown end node</source>
      <translation>Nudo extremo desconocido</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Duplicate id</source>
      <translation>Id duplicado</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Drawn twice</source>
      <translation>Dibujado dos veces</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Pipe with no length</source>
      <translation>Tubería sin longitud</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Empty geometry</source>
      <translation>Geometría vacía</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Unusable geometry</source>
      <translation>Geometría inutilizable</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Length unlike the drawing</source>
      <translation>Longitud distinta del dibujo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>End node far from the pipe</source>
      <translation>Nudo extremo lejos de la tubería</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Direction of a pump or valve</source>
      <translation>Sentido de una bomba o válvula</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Missing elevation</source>
      <translation>Falta la cota</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Off the terrain model</source>
      <translation>Fuera del modelo del terreno</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Missing value</source>
      <translation>Falta un valor</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Unusable value</source>
      <translation>Valor inutilizable</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Two possible fields</source>
      <translation>Dos campos posibles</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Units in doubt</source>
      <translation>Unidades dudosas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Edited by hand</source>
      <translation>Editado a mano</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Refused by EPANET</source>
      <translation>Rechazado por EPANET</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>Reading the layers was cancelled.</source>
      <translation>Se canceló la lectura de las capas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>{element}: {problem}</source>
      <translation>{element}: {problem}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/problems.py" />
      <source>{problem}, also at: {ids}.</source>
      <translation>{problem}, también en: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/read.py" />
      <source>The layers come from a model with patterns, controls or a duration, which they do not hold. Give its INP file as TEMPLATE_INP.</source>
      <translation>Las capas vienen de un modelo con patrones, controles o duración, que ellas no contienen. Indique su archivo INP como TEMPLATE_INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/read.py" />
      <source>The run that made the result layers had {count:g} pumps and valves, and some are missing now. Give PUMPS and VALVES, or the INP file as TEMPLATE_INP.</source>
      <translation>La ejecución que generó las capas de resultados tenía {count:g} bombas y válvulas, y ahora faltan algunas. Indique PUMPS y VALVES, o el archivo INP como TEMPLATE_INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/snapshot.py" />
      <source>The layer “{layer}” given as {role} cannot be opened.</source>
      <translation>No se puede abrir la capa “{layer}” indicada como {role}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/snapshot.py" />
      <source>The layer “{layer}” has {count} features, and the limit is {limit}.</source>
      <translation>La capa “{layer}” tiene {count} objetos, y el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It has no geometry.</source>
      <translation>No tiene geometría.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It has no geometry, and no length.</source>
      <translation>No tiene geometría ni longitud.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It has no geometry, and is connected by its fields.</source>
      <translation>No tiene geometría y se conecta por sus campos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>Both its ends are at node {id}.</source>
      <translation>Sus dos extremos están en el nudo {id}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It has no length.</source>
      <translation>No tiene longitud.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>Its fields connect it to node {id}, which is {gap} from its end.</source>
      <translation>Sus campos indican el nudo {id}, que está a {gap} de su extremo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It has no geometry, and is connected by the pipes' fields.</source>
      <translation>No tiene geometría y se conecta por los campos de las tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>No pipe reaches it. Snap it to one, or raise SNAP_TOLERANCE.</source>
      <translation>Ninguna tubería llega a él. Ajústelo a una o aumente SNAP_TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>No pipe reaches it. It has no demand, and is left out.</source>
      <translation>Ninguna tubería llega a él. No tiene demanda y se omite.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It is a dead end {gap} from pipe {id}, and does not join it.</source>
      <translation>Es un extremo ciego a {gap} de la tubería {id}, sin conexión con ella.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>Its end is {gap} from pipe {id}, and does not join it. Snap it, raise SNAP_TOLERANCE, or draw a node at the end if it is meant.</source>
      <translation>Su extremo está a {gap} de la tubería {id}, sin conexión. Ajústelo, aumente SNAP_TOLERANCE o dibuje un nudo en el extremo si es intencional.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It ends here with no node and no other pipe.</source>
      <translation>Termina aquí, sin nudo ni otra tubería.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It lies on top of {id}, and both are used.</source>
      <translation>Se superpone a {id}, y se usan ambas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It is in the same place as node {id}, but is not connected to it.</source>
      <translation>Está en el mismo lugar que el nudo {id}, pero no se conecta a él.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>No reservoir or tank is on the network. Give a RESERVOIRS or TANKS layer, or a type field in NODES.</source>
      <translation>No hay embalse ni depósito en la red. Indique una capa RESERVOIRS o TANKS, o un campo de tipo en NODES.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It is part of an island with no source. Links: {links}. Nodes: {nodes}.</source>
      <translation>Forma parte de un sector aislado, sin fuente. Líneas: {links}. Nudos: {nodes}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/connectivity.py" />
      <source>It points towards the source, so no water gets past it. Reverse it if that is a slip.</source>
      <translation>Apunta hacia la fuente, así que el agua no pasa. Invierta su sentido si es un error.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>Its properties “{value}” are not understood.</source>
      <translation>No se entienden sus propiedades “{value}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>Its curve “{value}” is not a list of points with rising x, such as (0, 60), (50, 45).</source>
      <translation>Su curva “{value}” no es una lista de puntos con x creciente, como (0, 60), (50, 45).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>These pipes have no roughness. They take {value} ({formula}), unless they are given a catalogue size that has its own: {ids}.</source>
      <translation>Estas tuberías no tienen rugosidad. Usan {value} ({formula}), salvo que reciban un diámetro del catálogo con rugosidad propia: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>Pipes with no diameter yet: {ids}.</source>
      <translation>Tuberías aún sin diámetro: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>These valves have no type, and are taken only to open or shut: {ids}.</source>
      <translation>Estas válvulas no tienen tipo y se toman como de corte: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>EPANET needs a pipe between this valve and a reservoir or tank.</source>
      <translation>EPANET exige una tubería entre esta válvula y un embalse o depósito.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>Its elevation is outside {low:g} to {high:g} m, and may stand for “no data”.</source>
      <translation>Su cota está fuera del rango de {low:g} a {high:g} m y puede significar “sin datos”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>{element}: its head is its elevation plus its level.</source>
      <translation>{element}: su altura piezométrica es su cota más su nivel.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>{element} has no head, so its elevation is taken as the water level.</source>
      <translation>{element} no tiene altura piezométrica, así que su cota se toma como nivel del agua.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>{element} has only a head, which is taken as fixed.</source>
      <translation>{element} solo tiene una altura piezométrica, que se toma como fija.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>{element} has no full shape, which one moment does not need.</source>
      <translation>{element} no tiene la geometría completa, innecesaria para un solo instante.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>Its initial level is not between its minimum and maximum levels.</source>
      <translation>Su nivel inicial no está entre sus niveles mínimo y máximo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>It starts at its minimum level, so EPANET draws no water from it.</source>
      <translation>Empieza en su nivel mínimo, así que EPANET no extrae agua de él.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>{quantity} is negative.</source>
      <translation>{quantity}: el valor es negativo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/required_values.py" />
      <source>{quantity} is missing. Fill it in, or give a TEMPLATE_INP that has it.</source>
      <translation>Falta el valor de {quantity}. Complételo o indique un TEMPLATE_INP que lo tenga.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/unlikely_values.py" />
      <source>Its demand is negative, so water enters the network here.</source>
      <translation>Su demanda es negativa, por lo que entra agua a la red en este punto.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/unlikely_values.py" />
      <source>Every junction has an elevation of 0. Check that this is meant.</source>
      <translation>Todos los nudos tienen cota 0. Compruebe que sea la intención.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/unlikely_values.py" />
      <source>Its elevation is {value}, but that of junction {id}, next to it, is {other}.</source>
      <translation>Su cota es {value}, pero la del nudo vecino {id} es {other}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/unlikely_values.py" />
      <source>{count} pipes are in the group “{group}”, and so get one size. If that is not meant, have GROUP_FIELD read no field.</source>
      <translation>{count} tuberías están en el grupo “{group}” y por eso reciben el mismo diámetro. Si no es la intención, elija ningún campo en GROUP_FIELD.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/wrong_units.py" />
      <source>The field {field} of “{layer}” has diameters around {value:g}, which is not plausible in {unit}. State their unit in DIAMETER_UNITS, or that of every field in LAYER_UNITS.</source>
      <translation>El campo {field} de “{layer}” tiene diámetros en torno a {value:g}, lo que no es verosímil en {unit}. Indique su unidad en DIAMETER_UNITS, o la de todos los campos en LAYER_UNITS.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/wrong_units.py" />
      <source>Its {field} is {value:g}, which is not plausible in {unit}.</source>
      <translation>Su {field} es {value:g}, lo que no es verosímil en {unit}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/wrong_units.py" />
      <source>The field {field} of “{layer}” has values around {value:g}, which is no roughness for {formula}. Set HEADLOSS to the formula that they belong to.</source>
      <translation>El campo {field} de “{layer}” tiene valores en torno a {value:g}, que no son rugosidades de {formula}. Indique en HEADLOSS la fórmula a la que corresponden.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/wrong_units.py" />
      <source>Its {field} is {value:g}, which is no roughness for {formula}.</source>
      <translation>Su {field} es {value:g}, que no es una rugosidad de {formula}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/wrong_units.py" />
      <source>The demands add up to only {total:.3g} {unit}, which is very little for these pipes. Check their unit.</source>
      <translation>Las demandas suman solo {total:.3g} {unit}, muy poco para estas tuberías. Revise su unidad.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/validation/wrong_units.py" />
      <source>The demands add up to {total:g} {unit}, which is far too much for these pipes. Check their unit.</source>
      <translation>Las demandas suman {total:g} {unit}, demasiado para estas tuberías. Revise su unidad.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>Feature {number} of “{layer}” is on no junction.</source>
      <translation>El objeto {number} de “{layer}” no está sobre ningún nudo.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>The demands in “{layer}” are added to these junctions, under each junction's pattern: {ids}.</source>
      <translation>Las demandas de “{layer}” se suman a estos nudos, con el patrón de cada nudo: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>TOTAL_DEMAND is {total:g} {unit}, but the junctions' own demands add up to {own:g}.</source>
      <translation>TOTAL_DEMAND es {total:g} {unit}, pero las demandas propias de los nudos suman {own:g}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>Junctions keep their own demands, {own:g} {unit} in all. The other {rest:g} is spread by length.</source>
      <translation>Los nudos conservan sus demandas, {own:g} {unit} en total. Los otros {rest:g} se reparten por longitud.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>{total:g} {unit} is spread over the junctions by pipe length.</source>
      <translation>{total:g} {unit} se reparten entre los nudos según la longitud de las tuberías.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>No junction has any demand.</source>
      <translation>Ningún nudo tiene demanda.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/demands.py" />
      <source>No demand was found. Fill a demand field, name it in DEMAND_FIELD, or give a TOTAL_DEMAND.</source>
      <translation>No se encontró ninguna demanda. Complete un campo de demanda, nómbrelo en DEMAND_FIELD o indique TOTAL_DEMAND.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>The Z of the geometry, in {unit}, is taken as the elevation of: {ids}.</source>
      <translation>La Z de la geometría, en {unit}, se toma como cota de: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>“{dem}” has no elevation here.</source>
      <translation>“{dem}” no tiene cota aquí.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>It was made where pipes end, and has no elevation. Draw a node here, or give a DEM.</source>
      <translation>Se creó en el extremo de tuberías y no tiene cota. Dibuje un nudo aquí o indique un DEM.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>It has no elevation. Fill it in, or give a DEM.</source>
      <translation>No tiene cota. Complétela o indique un DEM.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>Elevations sampled from “{dem}” ({unit}): {count}.</source>
      <translation>Cotas extraídas de “{dem}” ({unit}): {count}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>“{dem}”, read in {unit}, differs widely from the elevations that nodes have. Check its unit.</source>
      <translation>“{dem}”, leído en {unit}, difiere mucho de las cotas que tienen los nudos. Revise su unidad.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>“{dem}” is read in {unit}, like the layers. If it is in metres, convert it first.</source>
      <translation>“{dem}” se lee en {unit}, como las capas. Si está en metros, conviértalo antes.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/elevations.py" />
      <source>These junctions were made on pipes, and their elevation is interpolated: {ids}.</source>
      <translation>Estos nudos se crearon sobre tuberías, y su cota se interpola: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/ids.py" />
      <source>Feature {number} of {role} has the same id.</source>
      <translation>El objeto {number} de {role} tiene el mismo id.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/ids.py" />
      <source>Ids made up for features that have none: {ids}.</source>
      <translation>Ids generados para objetos sin id: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/ids.py" />
      <source>These pipes are split where others join them, and numbered _1, _2, …: {ids}.</source>
      <translation>Estas tuberías se dividen donde otras se unen a ellas, y se numeran _1, _2, …: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/patterns_and_curves.py" />
      <source>The template has no pattern {name}.</source>
      <translation>La plantilla no tiene el patrón {name}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/patterns_and_curves.py" />
      <source>The layers name patterns ({names}) that they do not define, so base values are used. Give the patterns in a TEMPLATE_INP.</source>
      <translation>Las capas nombran patrones ({names}) que no definen, así que se usan los valores base. Indique los patrones en un TEMPLATE_INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/patterns_and_curves.py" />
      <source>The layers have patterns but no duration, so only time zero is checked. Give one in a TEMPLATE_INP.</source>
      <translation>Las capas tienen patrones pero no duración, así que solo se comprueba el instante inicial. Indíquela en un TEMPLATE_INP.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/patterns_and_curves.py" />
      <source>Its curve {name} is not defined. Give a TEMPLATE_INP that has it, or its points.</source>
      <translation>Su curva {name} no está definida. Indique un TEMPLATE_INP que la tenga, o sus puntos.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/template.py" />
      <source>Taken from the template: {elements}.</source>
      <translation>Tomado de la plantilla: {elements}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/template.py" />
      <source>These nodes of the template are not in the layers, and are left out: {ids}.</source>
      <translation>Estos nudos de la plantilla no están en las capas y se omiten: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/reading/values/template.py" />
      <source>These links of the template are not in the layers, and are left out: {ids}.</source>
      <translation>Estas líneas de la plantilla no están en las capas y se omiten: {ids}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/features.py" />
      <source>Severity</source>
      <translation>Gravedad</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/features.py" />
      <source>Problem</source>
      <translation>Problema</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/features.py" />
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/features.py" />
      <source>Message</source>
      <translation>Mensaje</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/features.py" />
      <source>In the results, your field “{old}” is kept as “{new}”.</source>
      <translation>En los resultados, su campo “{old}” se conserva como “{new}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/read_back.py" />
      <source>{result} is used, though {original} differs.</source>
      <translation>Se usa {result}, aunque {original} es distinto.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/read_back.py" />
      <source>Both {original} ({was}) and {result} ({now}) were edited. Make them agree.</source>
      <translation>Se editaron tanto {original} ({was}) como {result} ({now}). Hágalos coincidir.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/read_back.py" />
      <source>{original} was edited to {was}, which is used in place of {result} ({now}).</source>
      <translation>{original} se cambió a {was}, que se usa en lugar de {result} ({now}).</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/read_back.py" />
      <source>{result} was edited, but {field} is the field that is read.</source>
      <translation>Se editó {result}, pero el campo que se lee es {field}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/read_back.py" />
      <source>{result} was edited to {now}, but it is a result and is not read. Edit {field}.</source>
      <translation>{result} se cambió a {now}, pero es un resultado y no se lee. Edite {field}.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/read_back.py" />
      <source>empty</source>
      <translation>vacío</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/saving.py" />
      <source>QGIS writes no layer format with this extension. Try .gpkg.</source>
      <translation>QGIS no escribe ningún formato de capa con esta extensión. Pruebe .gpkg.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/saving.py" />
      <source>The file came out incomplete. The disk may be full.</source>
      <translation>El archivo quedó incompleto. El disco puede estar lleno.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Must be mended</source>
      <translation>Debe corregirse</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Worth a look</source>
      <translation>Conviene revisar</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Pipe</source>
      <translation>Tubería</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Junction</source>
      <translation>Nudo</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Other</source>
      <translation>Otro</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Outside a limit</source>
      <translation>Fuera de un límite</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Reservoir</source>
      <translation>Embalse</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>Tank</source>
      <translation>Depósito</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/results/styles.py" />
      <source>No value</source>
      <translation>Sin valor</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/table_source.py" />
      <source>The table “{name}” cannot be opened.</source>
      <translation>No se puede abrir la tabla “{name}”.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/layers/table_source.py" />
      <source>The table “{name}” has more than {limit} rows.</source>
      <translation>La tabla “{name}” tiene más de {limit} filas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/plugin.py" />
      <source>Size pipes…</source>
      <translation>Dimensionar tuberías…</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/plugin.py" />
      <source>Find the cheapest pipe diameters for a water network</source>
      <translation>Encontrar los diámetros más económicos para una red de agua</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/arguments.py" />
      <source>QGIS does not know the CRS “{crs}”. Write it like EPSG:31983.</source>
      <translation>QGIS no conoce el SRC “{crs}”. Escríbalo como EPSG:31983.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/arguments.py" />
      <source>No feature of “{layer}” is selected.</source>
      <translation>No hay ningún objeto de “{layer}” seleccionado.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/base.py" />
      <source>There is not enough memory for this run.</source>
      <translation>No hay memoria suficiente para esta ejecución.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/base.py" />
      <source>water,network,pipe,diameter,sizing,design,optimize,hydraulics,epanet,inp</source>
      <translation>agua,red,tubería,diámetro,dimensionamiento,diseño,optimizar,hidráulica,epanet,inp</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/check_layers.py" />
      <source>Check layers</source>
      <translation>Comprobar capas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/check_layers.py" />
      <source>Maps the problems of a network drawn in layers, such as dangling ends and missing elevations. If none stops it, it then prices and simulates the network as it is, with no search. Use it before sizing, or after changing a diameter by hand in a result layer.</source>
      <translation>Muestra en el mapa los problemas de una red dibujada en capas, como extremos sueltos y cotas faltantes. Si ninguno lo impide, valora y simula la red tal como está, sin búsqueda. Úselo antes de dimensionar o tras cambiar a mano un diámetro en una capa de resultados.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/check_layers.py" />
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/check_layers.py" />
      <source>Problems found</source>
      <translation>Problemas encontrados</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/check_layers.py" />
      <source>The network was not simulated, so only the problems are written.</source>
      <translation>La red no se simuló, así que solo se escriben los problemas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/check_layers.py" />
      <source>Pipes with no diameter yet: {count}. They can be sized, but not checked.</source>
      <translation>Tuberías aún sin diámetro: {count}. Se pueden dimensionar, pero no comprobar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>EPANET files</source>
      <translation>Archivos de EPANET</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>EPANET model</source>
      <translation>Modelo de EPANET</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>An INP file. It is never changed.</source>
      <translation>Un archivo INP. Nunca se modifica.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>An INP file does not record its CRS. Give it to put the layers in their place.</source>
      <translation>Un archivo INP no registra su SRC. Indíquelo para que las capas queden en su lugar.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>Field: {quantity}</source>
      <translation>Campo: {quantity}</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>{label} (in the network's flow unit)</source>
      <translation>{label} (en la unidad de caudal de la red)</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>{label} ({metric} or {us})</source>
      <translation>{label} ({metric} o {us})</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/definitions.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/import_inp.py" />
      <source>Import an INP file as layers</source>
      <translation>Importar un archivo INP como capas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/import_inp.py" />
      <source>Turns an EPANET model into a layer of links and a layer of nodes that can be edited and sized. Patterns, curves, controls and options stay in the file: give it as the template INP file when you size or check the layers.</source>
      <translation>Convierte un modelo de EPANET en una capa de líneas y otra de nudos que se pueden editar y dimensionar. Los patrones, curvas, controles y opciones quedan en el archivo: indíquelo como archivo INP de plantilla al dimensionar o comprobar las capas.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/install_dependencies.py" />
      <source>Install the required Python packages</source>
      <translation>Instalar los paquetes de Python necesarios</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/install_dependencies.py" />
      <source>Downloads WNTR, which brings EPANET, and whichever other packages this QGIS lacks, such as pandas and pyqtgraph. They go into your QGIS profile, so no administrator rights are needed. NumPy, SciPy, matplotlib and Qt are never touched. If it fails, nothing is changed.</source>
      <translation>Descarga WNTR, que trae EPANET, y los demás paquetes que le falten a este QGIS, como pandas y pyqtgraph. Quedan en su perfil de QGIS, así que no hacen falta permisos de administrador. NumPy, SciPy, matplotlib y Qt nunca se tocan. Si falla, no se cambia nada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/install_dependencies.py" />
      <source>Installed packages</source>
      <translation>Paquetes instalados</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/install_dependencies.py" />
      <source>Package folder</source>
      <translation>Carpeta de los paquetes</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/install_dependencies.py" />
      <source>Nothing was missing.</source>
      <translation>No faltaba nada.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/network_algorithm.py" />
      <source>Pipe results</source>
      <translation>Resultados de las tuberías</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/network_algorithm.py" />
      <source>Node results</source>
      <translation>Resultados de los nudos</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/network_algorithm.py" />
      <source>CSV files</source>
      <translation>Archivos CSV</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/network_algorithm.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/network_algorithm.py" />
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/optimize_inp.py" />
      <source>Size pipes of an INP file</source>
      <translation>Dimensionar las tuberías de un archivo INP</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/optimize_inp.py" />
      <source>Finds the cheapest catalogue sizes that keep an EPANET model within the limits. EPANET checks the design and gives every reported number. If no design meets the limits, the layers show the closest one and a warning says why.</source>
      <translation>Encuentra los diámetros más económicos del catálogo que mantienen un modelo de EPANET dentro de los límites. EPANET comprueba el diseño y da todos los números presentados. Si ningún diseño cumple los límites, las capas muestran el más cercano y una advertencia dice por qué.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/optimize_layers.py" />
      <source>Size pipes from layers</source>
      <translation>Dimensionar tuberías a partir de capas</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/optimize_layers.py" />
      <source>Finds the cheapest catalogue sizes for a network drawn in layers. Fields are recognised by their names, and the log says which were read. The results keep your geometry and attributes, and your layers are never changed. If the layers have problems, “Check layers” maps them.</source>
      <translation>Encuentra los diámetros más económicos del catálogo para una red dibujada en capas. Los campos se reconocen por su nombre, y el registro dice cuáles se leyeron. Los resultados conservan su geometría y sus atributos, y sus capas nunca se modifican. Si las capas tienen problemas, “Comprobar capas” los muestra en el mapa.</translation>
    </message>
    <message>
      <location filename="../mscpso_qgis/processing/provider.py" />
      <source>MSC-PSO pipe sizing</source>
      <translation>MSC-PSO dimensionamiento de redes</translation>
    </message>
  </context>
</TS>
