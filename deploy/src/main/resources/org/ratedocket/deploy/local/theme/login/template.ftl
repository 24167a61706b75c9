<#macro registrationLayout bodyClass="" displayInfo=false displayMessage=true displayRequiredFields=false>
<#local home = (client.baseUrl)!"">
<!DOCTYPE html>
<html lang="${lang}">
<head>
  <meta charset="utf-8">
  <title>${msg("loginTitle", "RateDocket")}</title>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <link rel="icon" href="${url.resourcesPath}/mark.svg" type="image/svg+xml">
  <link rel="stylesheet" href="${url.resourcesPath}/sign-in.css">
  <#-- Keycloak's pages for passkeys import this. -->
  <script type="importmap">{"imports": {"rfc4648": "${url.resourcesCommonPath}/vendor/rfc4648/rfc4648.js"}}</script>
  <#list scripts![] as script><script src="${script}"></script></#list>
</head>
<body>
  <header>
    <div class="width">
      <a class="name"<#if home?has_content> href="${home}"</#if>><img src="${url.resourcesPath}/mark.svg" alt="" width="28" height="28"> RateDocket</a>
      <#-- Through the app, which remembers the choice and asks for this page again. -->
      <#if home?has_content && pageId == "login">
      <#list {"en": "English", "fr": "Français"} as tag, name>
      <#if tag != lang><a href="${home}sign-in?language=${tag}" lang="${tag}" hreflang="${tag}">${name}</a></#if>
      </#list>
      </#if>
    </div>
  </header>
  <main class="width">
    <h1><#nested "header"></h1>
    <#if auth?has_content && auth.showUsername() && !auth.showResetCredentials()>
    <p>${auth.attemptedUsername} · <a href="${url.loginRestartFlowUrl}">${msg("restartLoginTooltip")}</a></p>
    </#if>
    <#if displayMessage && message?has_content && (message.type != "warning" || !isAppInitiatedAction??)>
    <p class="message message--${message.type}" id="message" role="alert">${kcSanitize(message.summary)?no_esc}</p>
    </#if>
    <#nested "form">
    <#if auth?has_content && auth.showTryAnotherWayLink()>
    <form action="${url.loginAction}" method="post"><button class="button" name="tryAnotherWay" value="on">${msg("doTryAnotherWay")}</button></form>
    </#if>
    <#if displayInfo><#nested "info"></#if>
  </main>
</body>
</html>
</#macro>
