<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.nearscan.NearScan</id>
  <name>NearScan</name>
  <summary>Near-field scanner for EMC labs</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      NearScan moves a probe over a circuit board on a G-code table, to find where the board is susceptible and where
      it emits. It calibrates the probe, predicts radiated immunity and coupling, and writes PDF reports.
    </p>
  </description>
  <launchable type="desktop-id">nearscan.desktop</launchable>
  <provides>
    <binary>nearscan</binary>
    <mediatype>application/x-nearscan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
